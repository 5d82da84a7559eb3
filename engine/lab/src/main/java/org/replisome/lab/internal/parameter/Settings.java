package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.InputFiles;

/** The parameters' values as the user wrote them. They are read once, into a model and a plan. */
public final class Settings {
  private final Map<Parameter, String> values = new EnumMap<>(Parameter.class);
  private final Set<Parameter> inherited;
  private final String profile;

  /** Takes some values, and then others that override them. */
  private Settings(String profile, Map<Parameter, String> earlier, Map<Parameter, String> later) {
    values.putAll(earlier);
    for (Map.Entry<Parameter, String> flag : later.entrySet()) {
      Declaration declaration = flag.getKey().declaration();
      values.remove(flag.getKey());
      declaration.rivalKeys().forEach(key -> values.remove(Parameter.withKey(key)));
      declaration
          .displacedBy(Names.normal(flag.getValue()))
          .forEach(key -> values.remove(Parameter.withKey(key)));
    }
    this.profile = profile;
    this.inherited = profile.isEmpty() ? Set.of() : Set.copyOf(values.keySet());
    values.putAll(later);
  }

  /** Returns a command's settings: those of a profile, if one is named, under some flags. */
  public static Settings of(
      Command command, Optional<String> profile, Map<Parameter, String> flags, Host host)
      throws IOException {
    return profile.isPresent()
        ? new Settings(profile.get(), Profile.read(profile.get(), command, host), flags)
        : new Settings("", Map.of(), flags);
  }

  /** Returns the settings that {@link #byKey} gave. */
  static Settings of(Map<String, String> byKey) {
    Map<Parameter, String> values = new EnumMap<>(Parameter.class);
    for (Map.Entry<String, String> entry : byKey.entrySet()) {
      String refusal = "The stored key '" + UserText.value(entry.getKey()) + "' is unknown.";
      List<Parameter> all = List.of(Parameter.values());
      values.put(
          Parameter.named(entry.getKey(), all, refusal, "Use a newer Replisome."),
          entry.getValue());
    }
    return new Settings("", Map.of(), values);
  }

  /** Returns some of them as text, by key. */
  public Map<String, String> byKey(Collection<Parameter> kept) {
    Map<String, String> byKey = new LinkedHashMap<>();
    only(kept).values.forEach((parameter, value) -> byKey.put(parameter.key(), value));
    return byKey;
  }

  /** Returns these settings, overridden as flags override a profile. */
  public Settings with(Settings overrides) {
    return with(overrides.values);
  }

  Settings with(Map<Parameter, String> overrides) {
    return new Settings("", values, overrides);
  }

  public Settings with(Parameter parameter, Object value) {
    return with(Map.of(parameter, Sheet.cell(value)));
  }

  public Settings only(Collection<Parameter> kept) {
    Map<Parameter, String> some = new EnumMap<>(values);
    some.keySet().retainAll(kept);
    return new Settings("", some, Map.of());
  }

  /** Does the same, but remembers which came from a profile. */
  public Settings keeping(Collection<Parameter> kept) {
    Map<Parameter, String> flags = only(kept).values;
    Map<Parameter, String> ofProfile = new EnumMap<>(flags);
    ofProfile.keySet().retainAll(inherited);
    flags.keySet().removeAll(inherited);
    return new Settings(profile, ofProfile, flags);
  }

  /** Returns the profile that they came from, if any. */
  public List<Path> files() {
    return profile.isEmpty() ? List.of() : List.of(InputFiles.path(profile));
  }

  /** Tells whether a value was given other than by a profile. */
  public boolean isFlagged(Parameter parameter) {
    return has(parameter) && !inherited.contains(parameter);
  }

  /** Refuses any of some parameters that means nothing without another, which is not given. */
  public void requireNeedsOf(Collection<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      for (List<String> anyOf : parameter.declaration().needed()) {
        if (isGiven(parameter) && anyOf.stream().map(Parameter::withKey).noneMatch(this::isGiven)) {
          Parameter needed = Parameter.withKey(anyOf.get(0));
          throw new BadInputException(
              "%s has no effect without %s %s. Add that, or leave it out."
                  .formatted(parameter.flag(), needed.flag(), needed.label()));
        }
      }
    }
  }

  private boolean isGiven(Parameter parameter) {
    return parameter.type() == ValueType.SWITCH ? isOn(parameter) : has(parameter);
  }

  /** Returns a value that must be given, for some purpose. */
  public String required(Parameter parameter, String purpose) {
    if (!has(parameter)) {
      throw new BadInputException(
          "%s Add %s %s.".formatted(purpose, parameter.flag(), parameter.label()));
    }
    return text(parameter);
  }

  public boolean has(Parameter parameter) {
    return values.containsKey(parameter);
  }

  public Optional<String> given(Parameter parameter) {
    return Optional.ofNullable(values.get(parameter));
  }

  /** Returns the value that is given, or else the declared default, which there must be. */
  public String text(Parameter parameter) {
    return given(parameter).or(parameter.declaration()::defaultText).orElseThrow();
  }

  public long count(Parameter parameter) {
    return Values.count(parameter, text(parameter));
  }

  public double number(Parameter parameter) {
    return Values.number(parameter, text(parameter));
  }

  public <E extends Enum<E>> E choice(Parameter parameter, E[] choices) {
    return Values.choice(parameter, text(parameter), choices);
  }

  public boolean isInfinite(Parameter parameter) {
    return has(parameter) && Values.isInfinite(text(parameter));
  }

  /** Tells whether a count is given as the word that it may be instead. */
  boolean isItsWord(Parameter parameter) {
    return has(parameter) && parameter.declaration().isItsWord(text(parameter));
  }

  public boolean isOn(Parameter parameter) {
    return has(parameter) && Values.isOn(parameter, text(parameter));
  }

  /** Returns the values of a repeated flag, or of a profile's list. */
  public List<String> items(Parameter parameter) {
    return has(parameter) ? List.of(text(parameter).split("\n", -1)) : List.of();
  }

  /** Returns all of a list of numbers, as text, with each range written out. */
  public List<String> numbers(Parameter parameter) {
    return has(parameter) ? Values.list(parameter, text(parameter)) : List.of();
  }

  /**
   * Returns a value in its type, so that two ways to write it are equal; null if it is not given.
   */
  @Nullable Object typed(Parameter parameter) {
    if (!has(parameter)) {
      return null;
    }
    return switch (parameter.type()) {
      case COUNT ->
          isItsWord(parameter) ? Names.normal(text(parameter)) : (Object) count(parameter);
      case NUMBER -> number(parameter);
      case WORD -> Names.normal(text(parameter));
      case TEXT, PATH -> text(parameter);
      case LIST, NUMBERS -> items(parameter);
      case SWITCH -> isOn(parameter);
    };
  }

  /** Adds to a message that names a flag where its value was set, if that was in a profile. */
  public BadInputException located(BadInputException problem) {
    String message = String.valueOf(problem.getMessage());
    for (Parameter parameter : values.keySet()) {
      if (inherited.contains(parameter) && message.contains(parameter.flag() + " ")) {
        return new BadInputException(
            "%s ('%s' is set in %s.)".formatted(message, parameter.key(), profile));
      }
    }
    return problem;
  }
}
