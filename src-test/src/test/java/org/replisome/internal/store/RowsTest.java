package org.replisome.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.internal.edit.Edits;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/** Runs the stores beside a plain map from site to change. */
class RowsTest {
  private static final int ROWS = 6;

  private static Scenario ofLength(long length) {
    return Scenario.builder(1).length(length).build();
  }

  /** Edits every layer level and the packed bottom, with half of the sites at an edge. */
  @ParameterizedTest
  @CsvSource({
    "FLAT, 1",
    "FLAT, 101",
    "FLAT, 70000",
    "SHARED, 3",
    "SHARED, 9000",
    "SHARED, 200000",
    "SHARED, 4294967296"
  })
  void aStoreKnowsEachSiteOfEachGenomeThroughManyEditsAndCopies(StoreKind store, long length) {
    Random random = new Random(length);
    Rows rows = Layout.of(ofLength(length), store).newRows(ROWS);
    Mismatches batch = new Mismatches(ofLength(length), 0, Kernels.scalar());
    List<TreeMap<Long, Integer>> maps = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      maps.add(new TreeMap<>());
    }
    for (int round = 0; round < 30_000; round++) {
      batch.count = ROWS;
      for (int slot = 0; slot < ROWS; slot++) {
        batch.slots[slot] = slot;
        batch.edits[slot] = Edits.of(site(length, maps.get(slot), random), 1 + random.nextInt(3));
      }
      ((EagerRows) rows).apply(batch);
      for (int slot = 0; slot < ROWS; slot++) {
        long site = Edits.site(batch.edits[slot]);
        assertThat(batch.before[slot]).isEqualTo(maps.get(slot).getOrDefault(site, 0));
        maps.get(slot)
            .merge(site, Edits.change(batch.edits[slot]), (a, b) -> a == b ? null : a ^ b);
      }
      if (random.nextInt(100) == 0) {
        int from = random.nextInt(ROWS);
        int to = random.nextInt(ROWS);
        rows.copy(rows, new int[] {from}, new int[] {to}, 0, 1);
        maps.set(to, new TreeMap<>(maps.get(from)));
      }
    }
    for (int slot = 0; slot < ROWS; slot++) {
      LongArrayList expected = new LongArrayList();
      maps.get(slot).forEach((site, change) -> expected.add(Edits.of(site, change)));
      LongArrayList edits = new LongArrayList();
      rows.listEdits(slot, edits);
      Edits.combine(edits);
      assertThat(edits.toLongArray()).isEqualTo(expected.toLongArray());
      assertThat(rows.hash(slot))
          .isEqualTo(expected.longStream().map(Edits::hash).reduce(0, (a, b) -> a ^ b));
    }
  }

  private static long site(long length, TreeMap<Long, Integer> edited, Random random) {
    long anywhere = random.nextLong(length);
    Long earlier = edited.ceilingKey(anywhere);
    return switch (random.nextInt(4)) {
      case 0 -> Math.floorMod((1L << random.nextInt(34)) - random.nextInt(3), length);
      case 1 -> earlier == null ? length - 1 : earlier;
      default -> anywhere;
    };
  }

  @Test
  void distancesUpToTheLengthFitBesideTheGenomeWithoutTouchingIt() {
    for (long length = 1; length < 600; length++) {
      for (StoreKind store : List.of(StoreKind.FLAT, StoreKind.SHARED)) {
        checkFields(length, store);
      }
    }
    checkFields(1L << 32, StoreKind.SHARED);
  }

  private static void checkFields(long length, StoreKind store) {
    Layout layout = Layout.of(ofLength(length), store);
    Rows rows = layout.newRows(1);
    rows.set(layout.forward(), 0, length);
    rows.set(layout.reverse(), 0, length - 1);
    assertThat(rows.get(layout.forward(), 0)).isEqualTo(length);
    assertThat(rows.get(layout.reverse(), 0)).isEqualTo(length - 1);
    assertThat(rows.hash(0)).isZero();
  }
}
