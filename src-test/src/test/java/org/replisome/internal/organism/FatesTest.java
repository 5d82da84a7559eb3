package org.replisome.internal.organism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.replisome.Evidence;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.StoreKind;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

class FatesTest {
  /**
   * Of 12 rows, 3 replicate and 4 of the 15 die. The law of how many pairs keep both or one member
   * is counted here over all subsets, and the short way must follow it.
   */
  @ParameterizedTest
  @EnumSource(Replication.class)
  void fewFatesFollowTheLawOfAUniformCull(Replication replication) {
    boolean twoDaughters = replication == Replication.SEMICONSERVATIVE;
    double[] law = new double[4 * 4];
    for (int dead = 0; dead < 1 << 15; dead++) {
      int firsts = ~dead & 7;
      int seconds = ~dead >> 3 & 7;
      int inPlace = Integer.bitCount(twoDaughters ? firsts | seconds : seconds & ~firsts);
      law[4 * Integer.bitCount(firsts & seconds) + inPlace] +=
          Integer.bitCount(dead) == 4 ? 1.0 / 1365 : 0;
    }
    Scenario scenario = Scenario.builder(1).replication(replication).build();
    RowContext context =
        RowContext.of(scenario, Layout.of(scenario, StoreKind.FLAT), Kernels.auto());
    Rows rows = context.layout().newRows(12);
    rows.extend(12);
    Fates fates = new Fates(replication, Kernels.auto());
    SplittableRandom random = new SplittableRandom(1);
    Mutator mutator = new EagerMutator(scenario, context, 0);
    long[] counts = new long[law.length];
    for (int i = 0; i < 100_000; i++) {
      fates.drawFew(rows, 3, 4, mutator, random);
      counts[4 * fates.copies + fates.inPlace]++;
      mutator.replaceDead(rows, fates.copied, fates.copies, false);
      mutator.finish(rows);
      assertThat(rows.size()).isEqualTo(11);
      rows.extend(1);
    }
    assertThat(Evidence.fit(counts, cell -> law[cell])).isGreaterThan(ALARM);
  }
}
