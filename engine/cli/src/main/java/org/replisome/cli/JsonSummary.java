package org.replisome.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.theory.Solution;

/** A run's result as one JSON object, with all parameters and versions. */
final class JsonSummary {
  private JsonSummary() {}

  static String of(Summary summary) {
    RunRequest request = summary.request();
    Result result = summary.result();
    Scenario scenario = request.scenario;
    Kernels kernels = request.execution.kernels();
    Json json =
        new Json()
            .put("length", scenario.length())
            .put("population", scenario.population())
            .put("seed", scenario.seed())
            .put("threads", request.execution.threads())
            .put("kernels", kernels.name())
            .put("kernels_fallback", kernels.fallbackReason().orElse(null))
            .put("store", Parameter.spelling(result.store()))
            .put("master_md5", request.hasGivenMaster() ? scenario.master().md5() : null);
    for (Observable observable : result.observables()) {
      json.put(observable.name(), estimate(result.mean(observable)));
    }
    json.put("pairwise_diversity", estimate(result.diversity()));
    for (Event event : Event.values()) {
      Estimate step = result.step(event);
      json.put(
          Parameter.field(event) + "_step",
          step.count() == 0 ? null : estimate(step).put("runs", step.count()));
    }
    Solution theory = summary.theory().orElse(null);
    List<Json> classes = new ArrayList<>();
    for (Map.Entry<Long, Double> share : result.hammingClasses().entrySet()) {
      classes.add(new Json().put("distance", share.getKey()).put("fraction", share.getValue()));
    }
    return json.put("drifting", Summary.drifting(result))
        .put(
            "theory",
            theory == null
                ? null
                : new Json()
                    .put("method", Parameter.spelling(theory.method()))
                    .putAll(Summary.predictions(theory)))
        .put("replications", result.replications())
        .put("stepping_seconds", result.steppingSeconds())
        .put("population_digest", result.populationDigest())
        .put("parameters", request.inForce(EnumSet.range(Parameter.LENGTH, Parameter.WRITE_MASTER)))
        .putVersions()
        .put("hamming_classes", classes)
        .text();
  }

  private static Json estimate(Estimate estimate) {
    return new Json().put("mean", estimate.mean()).put("stderr", estimate.stderr());
  }
}
