package org.replisome.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.SortedMap;
import org.replisome.model.Scenario;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;

/** A run's result for people, in ASCII and in no locale's style. */
final class TextSummary {
  private static final int TITLE_WIDTH = 20;
  private static final int CLASSES_SHOWN = 6;

  private final StringBuilder text = new StringBuilder();

  private TextSummary() {}

  static String of(RunRequest request, Result result) {
    TextSummary summary = new TextSummary();
    summary.setting(request);
    summary.measurements(request.scenario, result);
    summary.effort(request, result);
    return summary.text.toString();
  }

  static String title(Observable observable) {
    return observable.name().replace('_', ' ');
  }

  private void setting(RunRequest request) {
    Scenario scenario = request.scenario;
    text.append(request.inForce(Parameter.REPLICATION)).append(" replication, ");
    text.append(request.inForce(Parameter.SCHEME)).append(" scheme, ");
    text.append(request.inForce(Parameter.LANDSCAPE)).append(" landscape");
    for (Parameter parameter : new Parameter[] {Parameter.K, Parameter.S}) {
      if (request.inForce(parameter) instanceof Double value) {
        text.append(", ").append(parameter.key()).append(" = ").append(rounded(value, 6));
      }
    }
    text.append("\nN = ").append(grouped(scenario.population()));
    text.append(", L = ").append(grouped(scenario.length()));
    text.append(", epsilon = ").append(rounded(scenario.epsilon(), 6));
    text.append(", mu = ").append(rounded(scenario.mu(), 6));
    text.append(", seed ").append(scenario.seed());
    text.append("\n\nSteps ").append(grouped(scenario.burnIn() + 1));
    text.append(" to ").append(grouped(scenario.steps()));
    text.append(" of ").append(counted(scenario.replicates(), "run")).append(":\n");
  }

  private void measurements(Scenario scenario, Result result) {
    for (Observable observable : result.observables()) {
      String drift = result.isDrifting(observable) ? "  (still drifting)" : "";
      line(title(observable), withError(result.mean(observable)) + drift);
    }
    line("pairwise diversity", withError(result.diversity()));
    line("Hamming classes", classes(result.hammingClasses()));
    Estimate lost = result.step(Event.MASTER_LOST);
    if (lost.count() == 0) {
      line("master lost", "never");
    } else {
      String runs = " in " + grouped(lost.count()) + " of " + counted(scenario.replicates(), "run");
      line("master lost", "at step " + withError(lost) + (scenario.replicates() > 1 ? runs : ""));
    }
  }

  private static String classes(SortedMap<Long, Double> shares) {
    StringBuilder line = new StringBuilder();
    int shown = 0;
    for (Map.Entry<Long, Double> share : shares.entrySet()) {
      if (shown++ == CLASSES_SHOWN - 1 && shares.size() > CLASSES_SHOWN) {
        return line + "... up to " + shares.lastKey();
      }
      line.append(share.getKey()).append(": ").append(rounded(share.getValue(), 2)).append("  ");
    }
    return shares.isEmpty() ? "not measured" : line.toString().strip();
  }

  private void effort(RunRequest request, Result result) {
    text.append('\n').append(counted(result.replications(), "replication"));
    text.append(" in ").append(rounded(result.steppingSeconds(), 2)).append(" s (");
    text.append(counted(request.execution.threads(), "thread")).append(", ");
    text.append(request.execution.kernels().name()).append(" kernels, ");
    text.append(Parameter.spelling(result.store())).append(" store)\n");
  }

  private void line(String title, String value) {
    text.append("  ").append(title).append(" ".repeat(TITLE_WIDTH - title.length()));
    text.append(value).append('\n');
  }

  /** Shows the error to two digits, and the mean to the same place. */
  private static String withError(Estimate estimate) {
    if (Double.isNaN(estimate.mean())) {
      return "not measured";
    }
    if (!(estimate.stderr() > 0)) {
      return rounded(estimate.mean(), 6);
    }
    BigDecimal error = new BigDecimal(estimate.stderr()).round(new MathContext(2));
    BigDecimal mean = new BigDecimal(estimate.mean()).setScale(error.scale(), RoundingMode.HALF_UP);
    return plain(mean) + " +/- " + plain(error);
  }

  private static String rounded(double value, int digits) {
    return plain(new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros());
  }

  private static String plain(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return exponent > -7 && exponent < 15
        ? value.toPlainString()
        : value.toString().replace('E', 'e');
  }

  private static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
