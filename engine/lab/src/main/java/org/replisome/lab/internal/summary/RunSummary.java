package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.List;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.model.Scenario;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Statistic;

/**
 * What a run measured, beside what the theory says of its stationary state.
 *
 * @param firstStream the stream version that it began with
 */
public record RunSummary(
    Model model, Result result, Measured measured, Prediction prediction, int firstStream) {
  public static RunSummary of(Model model, Result result, int firstStream) {
    Scenario scenario = model.scenario();
    Measured measured = Measured.of(result, scenario);
    return new RunSummary(
        model,
        result,
        measured,
        Prediction.of(Prediction.theoryOf(scenario), scenario, measured),
        firstStream);
  }

  List<String> under(Caveat caveat) {
    return measured.under(caveat, model.scenario());
  }

  /** Returns what is wrong with the estimates, and what would mend that. */
  public List<String> advice() {
    Scenario scenario = model.scenario();
    List<String> advice = new ArrayList<>();
    List<String> drifting = under(Caveat.DRIFTING);
    if (changesAfterBurnIn()) {
      advice.add(
          "the conditions change after burn-in, so the means mix them. The trajectory shows each step.");
    } else if (!drifting.isEmpty()) {
      advice.add("still drifting after burn-in: " + listed(drifting) + ". " + causeOfDrift());
    }
    List<String> unreliable = new ArrayList<>(under(Caveat.UNRELIABLE_ERROR));
    unreliable.removeAll(drifting);
    if (!unreliable.isEmpty()) {
      advice.add(
          "too few independent values for a reliable error bar: %s. The true error may be several times larger; --replicates 10 or more measures it."
              .formatted(listed(unreliable)));
    }
    if (result.mean(Observable.MASTER_FRACTION).count() == 0) {
      advice.add(
          "every run stopped within the burn-in of %s steps, so there are no means."
              .formatted(scenario.burnIn()));
    } else if (measured.endedEarly(scenario)) {
      advice.add(
          "a run ended early, so the means are censored: they are over the steps before that.");
    }
    if (scenario.sampling().genealogy()
        && result.statistic(Statistic.TMRCA).count()
            < result.statistic(Statistic.SEGREGATING_SITES).count()) {
      advice.add(
          "a sample's lineages had not all met by the start, so it has no TMRCA. Its tree sequence has several roots, and its Newick tree joins them in a node named not_coalesced. Raise --steps for one root.");
    }
    return advice;
  }

  private static String listed(List<String> names) {
    return Names.title(String.join(", ", names));
  }

  private boolean changesAfterBurnIn() {
    Scenario scenario = model.scenario();
    return scenario.period() == 0
        && scenario.epochs().stream()
            .anyMatch(
                epoch ->
                    epoch.firstStep() > scenario.burnIn() + 1
                        && epoch.firstStep() <= scenario.steps());
  }

  private String causeOfDrift() {
    if (measured.runs(Event.EXTINCT) > 0
        || (prediction.state().isEmpty() && !prediction.note().isEmpty())) {
      return "The population is dying out, and has no stationary state.";
    }
    if (measured.runs(Event.MASTER_LOST) > 0) {
      return "The master is lost and the population is moving away, as in adaptation, Muller's ratchet or free drift, so the means describe only these steps.";
    }
    return "For stationary means, raise --steps or --burn-in.";
  }
}
