package org.replisome.lab.internal.summary;

import java.util.Map;
import java.util.SortedMap;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.model.EngineKind;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Statistic;

/** A run's result for people, in ASCII and in no locale's style. */
public final class TextSummary {
  private static final int TITLE_WIDTH = 20;
  private static final int VALUE_WIDTH = 23;
  private static final int CLASSES_SHOWN = 6;

  private final StringBuilder text = new StringBuilder();

  private TextSummary() {}

  public static String of(RunSummary summary) {
    TextSummary page = new TextSummary();
    page.setting(summary.model());
    page.means(summary);
    page.events(summary);
    page.statistics(summary);
    page.note(summary);
    page.effort(summary.model(), summary.result());
    return page.text.toString();
  }

  private void setting(Model model) {
    Scenario scenario = model.scenario();
    text.append(model.headline());
    text.append("\nN = ").append(Digits.count(scenario.populationSize()));
    text.append(", L = ").append(length(scenario));
    if (!scenario.hasInfiniteLength()) {
      text.append(", epsilon = ").append(Digits.rounded(scenario.epsilon(), 6));
    }
    text.append(", mu = ").append(Digits.rounded(scenario.mu(), 6));
    text.append(scenario.epochs().size() > 1 ? " at first" : "");
    text.append(", seed ").append(scenario.seed());
    text.append("\n\nSteps ").append(Digits.count(scenario.burnIn() + 1));
    text.append(" to ").append(Digits.count(scenario.steps()));
    text.append(" of ").append(Digits.counted(scenario.replicates(), "run")).append(":\n");
  }

  static String length(Scenario scenario) {
    return scenario.hasInfiniteLength() ? Values.INFINITE : Digits.count(scenario.length());
  }

  private void means(RunSummary summary) {
    Result result = summary.result();
    for (Observable observable : result.observables()) {
      String value = withError(result.mean(observable));
      double predicted = summary.prediction().of(observable.name());
      if (!Double.isNaN(predicted)) {
        value =
            padded(value, VALUE_WIDTH)
                + "theory "
                + Digits.rounded(predicted, digitsBeside(result.mean(observable)));
      }
      text.append(line(Names.title(observable.name()), value + caveat(summary, observable.name())));
    }
    text.append(
        line(
            "pairwise diversity",
            withError(result.diversity()) + caveat(summary, Measured.DIVERSITY)));
    text.append(
        line(
            "Hamming classes",
            result.hammingClasses().isEmpty() ? "not measured" : classes(result.hammingClasses())));
  }

  /** Returns the digits that it takes to compare a prediction with an estimate. */
  private static int digitsBeside(Estimate estimate) {
    double resolved = StrictMath.log10(Math.abs(estimate.mean()) / estimate.stderr()) + 2;
    return resolved > 5 && resolved < 14 ? Math.min(12, (int) resolved) : 5;
  }

  private static String caveat(RunSummary summary, String name) {
    return summary
        .measured()
        .caveat(name, summary.model().scenario())
        .map(caveat -> "  (" + caveat.remark() + ")")
        .orElse("");
  }

  private void events(RunSummary summary) {
    Scenario scenario = summary.model().scenario();
    Result result = summary.result();
    for (Event event : Event.values()) {
      String title = event == Event.STERILE ? "all rates zero" : Names.title(Names.field(event));
      if (event == Event.MASTER_LOST || result.step(event).count() > 0) {
        text.append(line(title, when(result.step(event), Measured.stepField(event), summary)));
      }
    }
    if (!scenario.followed().equals(Group.MASTER)) {
      text.append(
          line(
              Names.title(scenario.followed()) + " lost",
              when(result.groupLostStep(), Measured.GROUP_LOST + "_step", summary)));
    }
  }

  private void statistics(RunSummary summary) {
    Scenario scenario = summary.model().scenario();
    Estimate clicks = summary.result().statistic(Statistic.RATCHET_CLICKS);
    if (clicks.mean() > 0) {
      String generations =
          Digits.rounded(summary.result().statistic(Statistic.GENERATIONS).mean(), 4);
      text.append(
          line("ratchet clicks", withError(clicks) + " in " + generations + " generations"));
    }
    for (Statistic statistic : Statistic.allOf(scenario)) {
      Estimate value = summary.result().statistic(statistic);
      String shown = withError(value);
      if (statistic == Statistic.TMRCA) {
        String runs =
            " in "
                + Digits.count(value.count())
                + " of "
                + Digits.counted(scenario.replicates(), "run");
        boolean anybody = summary.result().statistic(Statistic.SEGREGATING_SITES).count() > 0;
        shown =
            value.count() == 0
                ? (anybody ? "none since the start" : shown)
                : shown
                    + " steps"
                    + (value.count() < scenario.replicates()
                        ? runs + " (censored: the others would raise it)"
                        : "");
      }
      if (statistic == Statistic.SEGREGATING_SITES) {
        text.append("\nA sample of ")
            .append(Digits.count(scenario.sampling().size()))
            .append(" at the end:\n");
      } else if (statistic == Statistic.FIXATIONS) {
        text.append("\nOver all steps:\n");
      }
      if (statistic.compareTo(Statistic.SEGREGATING_SITES) >= 0) {
        text.append(line(Names.title(Names.field(statistic)), shown));
      }
    }
  }

  private void note(RunSummary summary) {
    String note = summary.prediction().note();
    text.append(note.isEmpty() ? "" : "\n" + note + "\n");
  }

  private static String when(Estimate step, String name, RunSummary summary) {
    if (step.count() == 0) {
      return "never";
    }
    int replicates = summary.model().scenario().replicates();
    String runs = " in " + Digits.count(step.count()) + " of " + Digits.counted(replicates, "run");
    return "at step "
        + withError(step)
        + (replicates > 1 ? runs : "")
        + (step.count() < replicates
            ? "  (censored: the others would raise it)"
            : caveat(summary, name));
  }

  static String classes(SortedMap<Long, Double> shares) {
    StringBuilder line = new StringBuilder();
    int shown = 0;
    for (Map.Entry<Long, Double> share : shares.entrySet()) {
      if (shown++ == CLASSES_SHOWN - 1 && shares.size() > CLASSES_SHOWN) {
        return line + "... up to " + shares.lastKey();
      }
      line.append(share.getKey())
          .append(": ")
          .append(Digits.rounded(share.getValue(), 2))
          .append("  ");
    }
    return line.toString().strip();
  }

  private void effort(Model model, Result result) {
    text.append('\n').append(Digits.roughCount(result.replicationCount()));
    text.append(result.replicationCount().doubleValue() == 1 ? " replication" : " replications");
    text.append(" in ").append(Digits.rounded(result.steppingSeconds(), 2)).append(" s (");
    if (model.scenario().engine() == EngineKind.CLASSES) {
      text.append("classes engine)\n");
      return;
    }
    text.append(Digits.counted(model.execution().threads(), "thread")).append(", ");
    text.append(model.execution().kernels().nameInUse()).append(" kernels, ");
    text.append(Names.word(Engine.kindOf(model.scenario()))).append(" engine, ");
    text.append(Names.word(result.store())).append(" store)\n");
  }

  /** Returns a parameter's value for a table. */
  static String cell(Object value) {
    return value instanceof Long count ? Digits.count(count) : Labels.value(value);
  }

  static String line(String title, String value) {
    return "  " + padded(title, TITLE_WIDTH) + value + "\n";
  }

  private static String padded(String words, int width) {
    return words + " ".repeat(Math.max(1, width - words.length()));
  }

  private static String withError(Estimate estimate) {
    return Digits.withError(estimate.mean(), estimate.stderr());
  }
}
