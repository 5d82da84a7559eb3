package org.replisome.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.kernel.Kernels;

class ParentPickerTest {
  private final ParentPicker picker = new ParentPicker(Kernels.auto());
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "2, 1, true",
    "3, 50, true",
    "50, 3, true",
    "41, 37, true",
    "300, 600, true",
    "2, 1, false",
    "7, 50, false",
    "300, 600, false"
  })
  void picksAreMultinomialAndInOrder(int parents, int picks, boolean weighted) {
    double[] weights = new double[parents];
    long[] cumulative = new long[parents];
    double sum = 0;
    for (int i = 0; i < parents; i++) {
      weights[i] = !weighted ? 1 : i % 5 == 2 ? 0 : 1 + i % 7;
      sum += weights[i];
      cumulative[i] = Double.doubleToRawLongBits(sum);
    }
    long[] byParent = new long[parents];
    long[] ofFirst = new long[picks + 1];
    for (int round = 0; round < 30_000; round++) {
      int[] scratch =
          weighted
              ? picker.pickByWeight(cumulative, parents, picks, random)
              : picker.pickEvenly(parents, picks, random);
      int[] picked = Arrays.copyOf(scratch, picks);
      long before = byParent[0];
      for (int i = 0; i < picks; i++) {
        byParent[picked[i]]++;
        if (weights[picked[i]] == 0 || i > 0 && picked[i] < picked[i - 1]) {
          throw new AssertionError("impossible picks " + Arrays.toString(picked));
        }
      }
      ofFirst[(int) (byParent[0] - before)]++;
    }
    double total = sum;
    assertThat(Evidence.fit(byParent, i -> weights[i] / total)).isGreaterThan(ALARM);
    assertThat(Evidence.fit(ofFirst, new BinomialDistribution(picks, 1 / total)::probability))
        .isGreaterThan(ALARM);
    assertThat(Evidence.fit(ofFirst, new BinomialDistribution(picks, 1.3 / total)::probability))
        .isLessThan(ALARM);
  }
}
