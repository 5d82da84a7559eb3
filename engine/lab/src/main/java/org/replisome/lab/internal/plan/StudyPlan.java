package org.replisome.lab.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.ModelReader;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.population.Execution;

/**
 * What sweeps and threshold studies share: a grid of models with one seed, and perhaps a folder.
 *
 * @param description the settings that say what the study is, as text
 */
public record StudyPlan(
    Command command,
    long seed,
    Execution execution,
    List<Axis> axes,
    List<Model> models,
    Map<String, String> description,
    Optional<Destination> out) {
  /**
   * Reads a command's plan, which takes its seed from the study in its folder unless it has one.
   */
  public interface Reader<P> {
    P read(SeedSource earlier) throws IOException;
  }

  /** Finds the seed of a study that has been begun. */
  public interface SeedSource {
    OptionalLong seedIn(String folder) throws IOException;
  }

  StudyPlan withModels(List<Model> others) {
    return new StudyPlan(command, seed, execution, axes, others, description, out);
  }

  /** Returns the settings that every point of a grid starts from. */
  static Settings base(Settings settings, SeedSource earlier, Host host) throws IOException {
    boolean adopts = settings.has(Parameter.OUT) && !settings.has(Parameter.SEED);
    OptionalLong stored =
        adopts ? earlier.seedIn(settings.text(Parameter.OUT)) : OptionalLong.empty();
    Set<Parameter> kept = Parameter.ofScenario(Topic.EXECUTION, Topic.SAMPLES);
    kept.remove(Parameter.THREADS);
    return settings
        .only(kept)
        .with(Parameter.SEED, stored.orElseGet(() -> Seeds.of(settings, host)));
  }

  /** Checks each point, and reads all files. */
  static StudyPlan of(
      Command command, Settings settings, List<Axis> axes, List<Settings> points, Host host)
      throws IOException {
    Execution execution = ModelReader.executionOf(settings);
    long seed = points.get(0).count(Parameter.SEED);
    Inputs inputs = new Inputs(seed, host);
    List<Model> models = new ArrayList<>();
    for (Settings point : points) {
      Model model = Model.of(point, inputs);
      RunPlan.lateChange(model.scenario()).ifPresent(inputs::notice);
      models.add(model);
    }
    return new StudyPlan(
        command,
        seed,
        execution,
        axes,
        models,
        settings.byKey(Parameter.ofScenario(Topic.STUDY, Topic.SAMPLES)),
        Destination.of(settings, inputs.files()));
  }
}
