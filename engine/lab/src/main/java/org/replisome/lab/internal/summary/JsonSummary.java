package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.population.Store;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Statistic;
import org.replisome.theory.Solution;

/** A run's result as one JSON object, with all parameters and versions. */
public final class JsonSummary {
  private JsonSummary() {}

  public static String of(RunSummary summary) {
    Model model = summary.model();
    Result result = summary.result();
    Scenario scenario = model.scenario();
    Kernels kernels = model.execution().kernels();
    Json json =
        new Json()
            .put("length", scenario.hasInfiniteLength() ? null : scenario.length())
            .put("population", scenario.populationSize())
            .put("seed", scenario.seed())
            .put("threads", model.execution().threads())
            .put("kernels", kernels.name())
            .put("kernels_used", kernels.nameInUse())
            .put("kernels_fallback", kernels.fallbackReason().orElse(null))
            .put("engine", Names.word(Engine.kindOf(scenario)))
            .put("store", result.store() == Store.AUTO ? null : Names.word(result.store()))
            .put("master_md5", model.hasGivenMaster() ? scenario.master().md5() : null);
    for (Observable observable : result.observables()) {
      json.put(observable.name(), estimate(result.mean(observable)));
    }
    json.put(Measured.DIVERSITY, estimate(result.diversity()));
    for (Event event : Event.values()) {
      json.put(Measured.stepField(event), step(result.step(event)));
    }
    if (!scenario.followed().equals(Group.MASTER)) {
      json.put(Measured.GROUP_LOST + "_step", step(result.groupLostStep()));
    }
    putStatistics(json, result, scenario);
    Prediction prediction = summary.prediction();
    Solution theory = prediction.state().orElse(null);
    List<Json> classes = new ArrayList<>();
    for (Map.Entry<Long, Double> share : result.hammingClasses().entrySet()) {
      classes.add(new Json().put("distance", share.getKey()).put("fraction", share.getValue()));
    }
    for (Caveat caveat : Caveat.values()) {
      json.put(caveat.field(), summary.under(caveat));
    }
    return json.put(
            "theory",
            theory == null
                ? null
                : new Json()
                    .put("method", Names.word(theory.method()))
                    .putAll(Prediction.valuesOf(theory)))
        .put("theory_note", prediction.note().isEmpty() ? null : prediction.note())
        .put("replications", result.replicationCount())
        .put("stepping_seconds", result.steppingSeconds())
        .put("population_digest", result.populationDigest())
        .put(
            "parameters",
            model.inForce(Parameter.ofScenario(Topic.SEED, Topic.EXECUTION, Topic.SAMPLES)))
        .putVersions()
        .put("first_stream", summary.firstStream())
        .put("hamming_classes", classes)
        .text();
  }

  private static void putStatistics(Json json, Result result, Scenario scenario) {
    Json sample = new Json();
    for (Statistic statistic : Statistic.allOf(scenario)) {
      Estimate value = result.statistic(statistic);
      switch (statistic) {
        case SEGREGATING_SITES, PI, WATTERSON_THETA, TAJIMAS_D ->
            json.put("sample_statistics", sample.put(Names.field(statistic), estimate(value)));
        case TMRCA -> json.put(Names.field(statistic), estimate(value).put("runs", value.count()));
        default -> json.put(Names.field(statistic), estimate(value));
      }
    }
  }

  private static @Nullable Json step(Estimate step) {
    return step.count() == 0 ? null : estimate(step).put("runs", step.count());
  }

  private static Json estimate(Estimate estimate) {
    return new Json().put("mean", estimate.mean()).put("stderr", estimate.stderr());
  }
}
