package org.replisome.lab.internal.summary;

import java.util.Map;
import java.util.SortedMap;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;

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
    page.effort(summary.model(), summary.result());
    return page.text.toString();
  }

  private void setting(Model model) {
    Scenario scenario = model.scenario();
    text.append(model.headline());
    text.append("\nN = ").append(Digits.grouped(scenario.populationSize()));
    text.append(", L = ").append(Digits.grouped(scenario.length()));
    text.append(", epsilon = ").append(Digits.rounded(scenario.epsilon(), 6));
    text.append(", mu = ").append(Digits.rounded(scenario.mu(), 6));
    text.append(scenario.epochs().size() > 1 ? " at first" : "");
    text.append(", seed ").append(scenario.seed());
    text.append("\n\nSteps ").append(Digits.grouped(scenario.burnIn() + 1));
    text.append(" to ").append(Digits.grouped(scenario.steps()));
    text.append(" of ").append(Digits.counted(scenario.replicates(), "run")).append(":\n");
  }

  private void means(RunSummary summary) {
    Result result = summary.result();
    for (Observable observable : result.observables()) {
      String value = withError(result.mean(observable));
      double predicted = summary.prediction().of(observable.name());
      if (!Double.isNaN(predicted)) {
        value = padded(value, VALUE_WIDTH) + "theory " + Digits.rounded(predicted, 5);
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
      Estimate step = result.step(event);
      String title = event == Event.STERILE ? "all rates zero" : Names.title(Names.field(event));
      String runs =
          " in "
              + Digits.grouped(step.count())
              + " of "
              + Digits.counted(scenario.replicates(), "run");
      if (step.count() > 0) {
        text.append(
            line(
                title,
                "at step "
                    + withError(step)
                    + (scenario.replicates() > 1 ? runs : "")
                    + (step.count() < scenario.replicates()
                        ? "  (censored: the others would raise it)"
                        : caveat(summary, Measured.stepField(event)))));
      } else if (event == Event.MASTER_LOST) {
        text.append(line(title, "never"));
      }
    }
    String note = summary.prediction().note();
    text.append(note.isEmpty() ? "" : "\n" + note + "\n");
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
    text.append('\n').append(Digits.counted(result.replicationCount(), "replication"));
    text.append(" in ").append(Digits.rounded(result.steppingSeconds(), 2)).append(" s (");
    text.append(Digits.counted(model.execution().threads(), "thread")).append(", ");
    text.append(model.execution().kernels().nameInUse()).append(" kernels, ");
    text.append(Names.word(Engine.kindOf(model.scenario()))).append(" engine, ");
    text.append(Names.word(result.store())).append(" store)\n");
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
