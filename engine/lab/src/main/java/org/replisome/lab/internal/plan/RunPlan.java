package org.replisome.lab.internal.plan;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;

/**
 * One run, and what is to be written of it.
 *
 * @param remarks what a user should be told before it begins
 */
public record RunPlan(
    Model model,
    SamplePlan samples,
    SavePace pace,
    Optional<Destination> out,
    List<String> remarks,
    int firstStream) {
  /** Above this, the default ε was probably left in place by oversight. */
  private static final double SURPRISING_MU = 10;

  /** Draws a seed if the settings have none, and reads the files that they name. */
  public static RunPlan of(Settings settings, Host host) throws IOException {
    settings.requireNeedsOf(Parameter.ofTopics(Topic.SAMPLES, Topic.CHECKPOINT, Topic.OUTPUT));
    long seed = Seeds.of(settings, host);
    Model model = Model.of(settings.with(Parameter.SEED, seed), new Inputs(seed, host));
    return of(settings, model, false, Engine.streamVersion());
  }

  /** Makes the plan of a stored run that goes on. */
  public interface Resumption {
    /**
     * Reads a checkpoint's setup from at most so many bytes, of a run that began with some streams.
     */
    RunPlan of(DataInput setup, long bytes, int firstStream) throws IOException;
  }

  /** Returns what reads a stored run, and lays some flags over it. */
  public static Resumption resumed(Settings flags) {
    return (setup, bytes, firstStream) -> {
      Model.Stored stored = Model.Stored.load(setup, bytes);
      Settings settings = stored.settings().with(flags);
      if (firstStream == 1) {
        // There was no other engine then, and a run stays in the one that it began in.
        settings = settings.with(Parameter.ENGINE, Names.word(EngineKind.ORGANISMS));
      }
      return of(settings, Model.of(settings, stored.inputs()), true, firstStream);
    };
  }

  private static RunPlan of(Settings settings, Model model, boolean resumed, int firstStream) {

    return new RunPlan(
        model,
        SamplePlan.of(settings, model.scenario(), resumed),
        SavePace.of(settings),
        Destination.of(settings, model.inputs().files()),
        remarksOn(settings, model.scenario()),
        firstStream);
  }

  private static List<String> remarksOn(Settings settings, Scenario scenario) {
    List<String> remarks = new ArrayList<>();
    boolean rateGiven = settings.has(Parameter.EPSILON) || settings.has(Parameter.MU);
    if (!rateGiven && scenario.mu() > SURPRISING_MU) {
      remarks.add(
          "the default epsilon makes %s mismatches a strand at this length. Set --mu or --epsilon."
              .formatted(Math.round(scenario.mu())));
    }
    if (settings.has(Parameter.START)
        && !settings.has(Parameter.MASTER)
        && !settings.has(Parameter.SEQUENCE)) {
      remarks.add(
          "the master is the first record of --start. Set another with --master or --sequence.");
    }
    if (scenario.dtFollowsThePopulation()) {
      remarks.add(
          "rates have no useful bound here, so each step's dt is 1 / the greatest rate alive. Fix it with --dt.");
    }
    lateChange(scenario).ifPresent(remarks::add);
    return remarks;
  }

  /** A change after the last step is not refused, since the run may be extended to it. */
  static Optional<String> lateChange(Scenario scenario) {
    return scenario.epochs().stream()
        .filter(epoch -> epoch.firstStep() > scenario.steps())
        .findFirst()
        .map(
            epoch ->
                "--change at step %s comes after the last step, so it does not happen. Raise --steps to reach it."
                    .formatted(epoch.firstStep()));
  }
}
