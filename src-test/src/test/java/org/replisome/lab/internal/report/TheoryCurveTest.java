package org.replisome.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.replisome.cli.internal.Console;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.model.Scenario;

class TheoryCurveTest {
  private static final Map<String, Double> SHARE = Map.of("master_fraction", 1.0);

  /** A line is 1.1 points wide, in a frame of 190. */
  private static final double HALF_A_LINE = 0.55 / 190;

  private static Model model(Map<String, String> settings) throws IOException {
    return Model.of(settings, new Inputs(1, new Console(System.in, System.out, System.err, false)));
  }

  @Test
  void aCurveFromItsTwoEndsHasTableOneUnderItsLineEverywhere() throws IOException {
    TheoryCurve curve =
        new TheoryCurve(
            model(Map.of("length", "1e6", "k", "10")),
            Parameter.MU,
            Scale.linear(""),
            new SweepTheory(2)::of);
    curve.sample(0);
    curve.sample(2);
    curve.refine(SHARE, () -> true);
    NavigableMap<Double, Double> samples = curve.of("master_fraction");
    assertThat(samples).hasSizeLessThan(60);
    for (double mu = 0.001; mu < 2; mu += 0.002) {
      Map.Entry<Double, Double> left = samples.floorEntry(mu);
      Map.Entry<Double, Double> right = samples.higherEntry(mu);
      double slope = (right.getValue() - left.getValue()) / (right.getKey() - left.getKey());
      assertThat(left.getValue() + slope * (mu - left.getKey()))
          .isCloseTo(Math.max(0, (10 * (2 * Math.exp(-mu / 2) - 1) - 1) / 9), within(HALF_A_LINE));
    }
  }

  @Test
  void aValueThatNoModelHasIsPassedOver() throws IOException {
    TheoryCurve curve =
        new TheoryCurve(
            model(Map.of()), Parameter.ALPHABET, Scale.whole(""), new SweepTheory(2)::of);
    curve.sample(2);
    curve.sample(4);
    curve.refine(SHARE, () -> true);
    assertThat(curve.of("master_fraction")).containsOnlyKeys(2.0, 4.0);
  }

  /** The threshold is where k(e^(−μ(1 − ρ/2)) + e^(−μρ/2) − 1) falls to 1. */
  @Test
  void theThresholdOfTwoStrandsGoesFromTheConservativeToTheSemiconservativeAsRepairRises()
      throws IOException {
    for (String repair : List.of("0", "0.3", "0.999")) {
      Scenario cells =
          model(Map.of("length", "1e6", "k", "10", "lesion-repair", repair)).scenario();
      double mu = Prediction.closedThreshold(cells);
      double half = Double.parseDouble(repair) / 2;
      assertThat(10 * (Math.exp(-mu * (1 - half)) + Math.exp(-mu * half) - 1))
          .isCloseTo(1, within(1e-6));
      assertThat(Prediction.closedThresholdPerBase(cells)).isCloseTo(mu / 1e6, within(1e-15));
    }
  }

  /** At L = 12 each solution needs strand classes, and these points were all but free. */
  @Test
  void aLargeGridOfHardModelsIsSolvedAtOnlySomeOfItsPoints() throws IOException {
    SweepTheory theory = new SweepTheory(100_000);
    Measured cheap = new Measured(Map.of("replications", "10", "stream", "2"));
    int solved = 0;
    for (int i = 0; i < 100; i++) {
      Model model = model(Map.of("length", "12", "mu", Double.toString(1 + i / 100.0)));
      solved += theory.atPoint(model, cheap).isEmpty() ? 0 : 1;
    }
    assertThat(solved).isBetween(2, 10).isEqualTo(100 - theory.skipped());
  }
}
