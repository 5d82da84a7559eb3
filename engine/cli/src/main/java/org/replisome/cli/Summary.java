package org.replisome.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/**
 * What a run measured, beside what the theory says of its stationary state.
 *
 * @param theory empty where the theory does not cover the model
 */
record Summary(RunRequest request, Result result, Optional<Solution> theory) {
  static Summary of(RunRequest request, Result result) {
    return new Summary(request, result, Theory.of(request.scenario).quickly().stationary());
  }

  /** Returns a solution's values, by the names of the observables that they predict. */
  static Map<String, Double> predictions(Solution solution) {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(Observable.MASTER_FRACTION.name(), solution.masterFraction());
    values.put(Observable.MEAN_FITNESS.name(), solution.meanFitness());
    values.put(Observable.MEAN_DISTANCE.name(), solution.meanDistance());
    for (Map.Entry<String, Double> group : solution.groups().entrySet()) {
      values.put(group.getKey() + "_fraction", group.getValue());
    }
    return values;
  }

  /** Returns NaN where there is no prediction. */
  double predicted(Observable observable) {
    return theory.isPresent()
        ? predictions(theory.get()).getOrDefault(observable.name(), Double.NaN)
        : Double.NaN;
  }

  static List<String> drifting(Result result) {
    List<String> names = new ArrayList<>();
    for (Observable observable : result.observables()) {
      if (result.isDrifting(observable)) {
        names.add(observable.name());
      }
    }
    return names;
  }
}
