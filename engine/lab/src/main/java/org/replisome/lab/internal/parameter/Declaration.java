package org.replisome.lab.internal.parameter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.range.Range;
import org.replisome.lab.internal.format.Names;
import org.replisome.model.ScenarioBuilder;

/**
 * All that is known of one parameter. It is filled in once, in {@link Parameter}, where other
 * parameters are named by their keys because they may not exist yet.
 */
final class Declaration {
  /** Gives a scenario in the making a parameter's value. */
  interface Setter {
    void set(ScenarioBuilder builder, Parameter parameter, String text);
  }

  /** Gives it a parameter's value from some step on. */
  interface Changer {
    void change(ScenarioBuilder builder, long step, Parameter parameter, String text);
  }

  private final Topic topic;
  private final ValueType type;
  private final String label;
  private final String help;
  private final Set<Command> commands;
  private final List<List<String>> needs = new ArrayList<>();
  private final Map<Command, String> otherHelp = new EnumMap<>(Command.class);
  private @Nullable Range range;
  private @Nullable String byDefault;
  private String word = "";
  private Function<String, Collection<String>> displaces = value -> List.of();
  private List<String> rivals = List.of();
  private @Nullable Setter setter;
  private @Nullable Changer changer;
  private @Nullable Function<ModelReader, @Nullable Object> inForce;
  private boolean inHeadline;
  private boolean inKey = true;

  private Declaration(Topic topic, ValueType type, String label, String help) {
    this.topic = topic;
    this.type = type;
    this.label = label;
    this.help = help;
    this.commands = EnumSet.copyOf(topic.commands());
  }

  /** Takes what stands for the value in the help, and a sentence without its full stop. */
  static Declaration declare(Topic topic, ValueType type, String label, String help) {
    return new Declaration(topic, type, label, help);
  }

  Declaration within(Range values) {
    range = values;
    return this;
  }

  /** Takes the default as it would be typed, or in words where it depends on other values. */
  Declaration byDefault(String text) {
    byDefault = text;
    return this;
  }

  /** Lets a count be given as a word instead. */
  Declaration orWord(String value) {
    word = value;
    return this;
  }

  /** Takes the whole help, with any default, for a command in which it means something else. */
  Declaration helpIn(Command command, String text) {
    otherHelp.put(command, text);
    return this;
  }

  Declaration alsoIn(Command... more) {
    commands.addAll(List.of(more));
    return this;
  }

  Declaration notIn(Command... fewer) {
    commands.removeAll(List.of(fewer));
    return this;
  }

  /** Says that it means nothing unless one of some others is given too. */
  Declaration needs(String... anyOf) {
    needs.add(List.of(anyOf));
    return this;
  }

  /** Names the others that set the same thing, and so cannot stand beside it. */
  Declaration rivals(String... keys) {
    rivals = List.of(keys);
    return this;
  }

  /** Names further keys of a profile that lose their meaning when it has some value. */
  Declaration displaces(Function<String, Collection<String>> keysByValue) {
    displaces = keysByValue;
    return this;
  }

  Declaration sets(Setter value) {
    setter = value;
    return this;
  }

  /** Leaves its word, if it has one, to the reader of the model. */
  Declaration setsCount(ObjLongConsumer<ScenarioBuilder> method) {
    return sets(
        (builder, parameter, text) -> {
          if (!isItsWord(text)) {
            method.accept(builder, Values.count(parameter, text));
          }
        });
  }

  Declaration setsNumber(ObjDoubleConsumer<ScenarioBuilder> method) {
    return sets(
        (builder, parameter, text) -> method.accept(builder, Values.number(parameter, text)));
  }

  <E extends Enum<E>> Declaration setsChoice(E[] choices, BiConsumer<ScenarioBuilder, E> method) {
    return sets(
        (builder, parameter, text) ->
            method.accept(builder, Values.choice(parameter, text, choices)));
  }

  /** Lets {@code --change} change it. */
  Declaration changes(Changer value) {
    changer = value;
    return this;
  }

  /** Lets {@code --change} change it, and with it the landscape, which is then built anew. */
  Declaration changesTheLandscape() {
    return changes((builder, step, parameter, text) -> {});
  }

  /**
   * Has results show it even when it is not given. A new parameter must not: the values in force
   * make the keys and seeds of stored sweeps.
   */
  Declaration alwaysShown(Function<ModelReader, @Nullable Object> value) {
    inForce = value;
    return this;
  }

  Declaration inHeadline() {
    inHeadline = true;
    return this;
  }

  /** Leaves it out of a stored run's key, where the values that it leads to stand for it. */
  Declaration notInKey() {
    inKey = false;
    return this;
  }

  Topic topic() {
    return topic;
  }

  ValueType type() {
    return type;
  }

  String label() {
    return label;
  }

  String help(Command command) {
    String other = otherHelp.get(command);
    if (other != null) {
      return other + ".";
    }
    return help + (byDefault == null ? "." : " (default: " + byDefault + ").");
  }

  Set<Command> commands() {
    return commands;
  }

  List<List<String>> needed() {
    return needs;
  }

  boolean isItsWord(String text) {
    return !word.isEmpty() && Names.normal(text).equals(word);
  }

  /** Returns what a refusal adds to say that it may be a word. */
  String orItsWord() {
    return word.isEmpty() ? "" : ", or '" + word + "'";
  }

  Optional<Range> range() {
    return Optional.ofNullable(range);
  }

  Optional<String> defaultText() {
    return Optional.ofNullable(byDefault);
  }

  List<String> rivalKeys() {
    return rivals;
  }

  Collection<String> displacedBy(String value) {
    return displaces.apply(value);
  }

  Optional<Setter> setter() {
    return Optional.ofNullable(setter);
  }

  Optional<Changer> changer() {
    return Optional.ofNullable(changer);
  }

  Optional<Function<ModelReader, @Nullable Object>> inForce() {
    return Optional.ofNullable(inForce);
  }

  boolean isInHeadline() {
    return inHeadline;
  }

  boolean isInKey() {
    return inKey;
  }
}
