package org.replisome.internal.rate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExponentialTest {
  @Test
  void itIsWithinTwoUnitsInTheLastPlaceOfStrictMath() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200_000; i++) {
      double x = random.nextDouble(-760, 705) * (i % 2 == 0 ? 1 : 0.01);
      assertThat(Math.abs(Exponential.of(x) - StrictMath.exp(x)))
          .isLessThanOrEqualTo(2 * Math.ulp(StrictMath.exp(x)));
    }
    assertThat(Exponential.of(0)).isEqualTo(1);
  }
}
