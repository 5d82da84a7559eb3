package org.replisome.lab.internal.parameter;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.effect.AminoEffects;
import org.replisome.internal.UserText;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.input.BinaryForm;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.model.Founder;
import org.replisome.model.Scenario;
import org.replisome.population.Execution;

/** A checked scenario, the way to run it, and each parameter's value in force. */
public final class Model {
  /**
   * What a model was read from, kept only so that it can be stored, sent and varied.
   *
   * @param master null if it is random
   * @param files what stands for the landscape's files in a stored run's key
   * @param oneSeed whether a table fits only the random master of its seed
   */
  record Sources(
      Settings settings,
      Inputs inputs,
      @Nullable Reference master,
      List<AminoEffects> proteins,
      Map<String, Object> files,
      boolean oneSeed) {}

  private final Scenario scenario;
  private final Execution execution;
  private final Map<Parameter, Object> values;
  private final Sources sources;

  Model(Scenario scenario, Execution execution, Map<Parameter, Object> values, Sources sources) {
    this.scenario = scenario;
    this.execution = execution;
    this.values = values;
    this.sources = sources;
  }

  public static Model of(Settings settings, Inputs inputs) throws IOException {
    return new ModelReader(settings, inputs).model();
  }

  /** Returns the model that {@link #asText} described, from files that were read before. */
  public static Model of(Map<String, String> text, Inputs inputs) throws IOException {
    return of(Settings.of(text), inputs);
  }

  /** Writes what a run is made from, without the choices that belong to one machine. */
  public void save(DataOutput out) throws IOException {
    Set<Parameter> kept = Parameter.ofScenario(Topic.SEED, Topic.SAMPLES, Topic.CHECKPOINT);
    kept.add(Parameter.STORE);
    BinaryForm.writePairs(out, asText(kept));
    sources.inputs.save(out);
  }

  /** What {@link #save} wrote. */
  public record Stored(Settings settings, Inputs inputs) {
    public static Stored load(DataInput bytes, long size) throws IOException {
      BinaryForm in = new BinaryForm(bytes, size);
      return new Stored(Settings.of(in.pairs()), Inputs.load(in));
    }
  }

  /** Returns those of some parameters that were given, as text and by key. */
  public Map<String, String> asText(Collection<Parameter> parameters) {
    return sources.settings.byKey(parameters);
  }

  /** Returns the model with some values changed, as flags change a profile. */
  public Model with(Map<Parameter, ?> changes) throws IOException {
    Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
    changes.forEach((parameter, value) -> texts.put(parameter, Sheet.cell(value)));
    return of(sources.settings.with(texts), sources.inputs);
  }

  /** Returns the model with another seed, and reads nothing again. */
  public Model withSeed(long seed) {
    if (sources.oneSeed) {
      throw new BadInputException(
          "--effects names the letters of one master, but each run of a study draws its own. Give that master with --master.");
    }
    Map<Parameter, Object> reseeded = new EnumMap<>(values);
    reseeded.put(Parameter.SEED, seed);
    Settings settings = sources.settings.with(Parameter.SEED, seed);
    return new Model(
        scenario.withSeed(seed),
        execution,
        reseeded,
        new Sources(
            settings, sources.inputs, sources.master, sources.proteins, sources.files, false));
  }

  public Scenario scenario() {
    return scenario;
  }

  public Execution execution() {
    return execution;
  }

  public Inputs inputs() {
    return sources.inputs;
  }

  /** Returns the coding ranges, with their effects. */
  public List<AminoEffects> proteins() {
    return sources.proteins;
  }

  public boolean hasGivenMaster() {
    return sources.master != null;
  }

  /** Returns the master, with its records' names and what else its file said. */
  public Reference reference() {
    return sources.master == null ? Reference.of(scenario.master(), "") : sources.master;
  }

  /** Returns the value in force, defaults included; null if it plays no part in the simulation. */
  public @Nullable Object inForce(Parameter parameter) {
    return values.get(parameter);
  }

  /** Returns the values in force of some parameters, by their names in JSON and CSV. */
  public Map<String, Object> inForce(Collection<Parameter> parameters) {
    Map<String, Object> shown = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      Object value = values.get(parameter);
      if (value != null) {
        shown.put(parameter.field(), value);
      }
    }
    return shown;
  }

  /** Returns the model in one line. */
  public String headline() {
    StringBuilder text = new StringBuilder();
    text.append(inForce(Parameter.REPLICATION)).append(" replication, ");
    text.append(inForce(Parameter.SCHEME)).append(" scheme, ");
    text.append(inForce(Parameter.LANDSCAPE)).append(" landscape");
    values.forEach(
        (parameter, value) -> {
          if (parameter.declaration().isInHeadline()) {
            text.append(", ").append(parameter.key()).append(" = ");
            text.append(
                value instanceof Double number
                    ? Digits.rounded(number, 6)
                    : value instanceof List<?> items
                        ? items.stream().map(String::valueOf).collect(Collectors.joining(" + "))
                        : value);
          }
        });
    return UserText.message(text.toString());
  }

  /**
   * Spells out all that decides a result, however it was typed, with each file as its content. The
   * keys and seeds of stored runs are hashes of this, so it must never change.
   */
  public String identity() {
    Set<Parameter> keyed = Parameter.ofScenario();
    keyed.removeIf(parameter -> !parameter.declaration().isInKey());
    if (scenario.hasInfiniteLength()) {
      keyed.add(Parameter.MU);
    }
    SortedMap<String, Object> parts = new TreeMap<>(inForce(keyed));
    parts.putAll(sources.files);
    parts.put("seed", scenario.seed());
    if (sources.settings.isItsWord(Parameter.CHROMOSOMES)) {
      parts.put(Parameter.CHROMOSOMES.field(), scenario.twoStrands().orElseThrow().lengths());
    }
    Inputs inputs = sources.inputs;
    List<Founder> founders = scenario.founders();
    if (values.containsKey(Parameter.SEQUENCE)) {
      parts.put("master", scenario.master().fingerprint());
    } else if (values.containsKey(Parameter.MASTER)
        || (!founders.isEmpty() && !founders.get(0).genome().equals(scenario.master()))) {
      parts.put("master", inputs.fingerprint(scenario.master()));
    }
    if (!founders.isEmpty()) {
      parts.put(
          "start",
          founders.stream()
              .map(one -> inputs.fingerprint(one.genome()) + "x" + one.count())
              .toList());
    }
    StringBuilder text = new StringBuilder();
    parts.forEach(
        (key, value) -> text.append(key).append('=').append(Sheet.cell(value)).append('\n'));
    return text.toString();
  }
}
