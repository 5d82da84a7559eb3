package org.replisome.internal.cell;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.cell.Segregation;
import org.replisome.cell.TwoStrands;
import org.replisome.internal.organism.Fates;
import org.replisome.internal.store.RowContext;
import org.replisome.kernel.Kernels;
import org.replisome.model.Epoch;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.random.Uniform;

/**
 * The cull and stem-cell schemes for a shard of cells. Each worker has its own, for the scratch
 * space in it.
 */
final class CellStep {
  /** The parents whose daughters are made together, while they are in the nearest cache. */
  private static final int CHUNK = 256;

  final CellRater rater;
  final Brood brood;

  private final boolean stemCells;
  private final boolean immortal;
  private final Kernels kernels;
  private final Fates fates;
  private final FreeSlots free;

  /** So many daughters of masters have about as many with a mismatch as a chunk has daughters. */
  private final long mastersAtOnce;

  private final int[] parents = new int[2 * CHUNK];
  private final long[] younger = new long[2 * CHUNK];
  private Lesions spare = new Lesions();

  CellStep(Scenario scenario, RowContext context, Chromosomes chromosomes, Epoch epoch) {
    TwoStrands rules = scenario.twoStrands().orElseThrow();
    rater = new CellRater(scenario, epoch.landscape());
    brood = new Brood(scenario, context, chromosomes, rater, epoch.epsilon());
    stemCells = rules.stemCells();
    immortal = rules.segregation() == Segregation.IMMORTAL;
    kernels = context.kernels();
    fates = new Fates(Replication.SEMICONSERVATIVE, kernels);
    free = new FreeSlots(context.masterRow());
    double mismatches = scenario.changeProbability(epoch.epsilon()) * scenario.length();
    mastersAtOnce = (long) (2 * CHUNK / Math.max(1e-4, Math.min(1, mismatches)));
  }

  /** Does what {@link Shards#advance} says. */
  long advance(Cells cells, int deaths, long masterDaughters, SplittableRandom random) {
    spare = cells.compact(spare);
    long[] dead =
        stemCells
            ? fates.drawWithoutSeconds(cells.size(), cells.replicators, deaths, random)
            : fates.draw(cells.size(), cells.replicators, deaths, random);
    free.collect(dead, cells.size(), deaths);
    long gained = (long) fates.inPlace + fates.copies;
    for (int first = 0; first < fates.copies; first += CHUNK) {
      gained -= divide(cells, first, Math.min(CHUNK, fates.copies - first), true, random);
    }
    for (int first = fates.copies; first < fates.inPlace; first += 2 * CHUNK) {
      gained -= divide(cells, first, Math.min(2 * CHUNK, fates.inPlace - first), false, random);
    }
    for (long left = masterDaughters; left > 0; left -= mastersAtOnce) {
      brood.mutateMasters(cells, Math.min(left, mastersAtOnce), free, random);
      gained -= brood.settle(cells, free);
    }
    free.close(cells);
    return gained;
  }

  /**
   * Divides some parents, of each of whom both daughters or one survive; returns those that keep a
   * row.
   */
  private int divide(Cells cells, int first, int count, boolean both, SplittableRandom random) {
    System.arraycopy(fates.daughters, first, parents, 0, count);
    cells.prefetch(parents, count);
    cells.prefetchLesions(parents, count);
    segregate(count, random);
    brood.add(parents, 0, count);
    if (both) {
      int[] sisters = free.take(cells, count);
      cells.rows.copy(cells.rows, parents, sisters, 0, count);
      brood.add(sisters, 0, count);
      for (int i = 0; i < count; i++) {
        parents[count + i] = parents[i];
        younger[count + i] = ~younger[i];
      }
    }
    brood.inherit(cells, parents, younger);
    brood.mutate(cells, random);
    return brood.settle(cells, free);
  }

  /** Draws the chromosomes for which a parent's first daughter gets the younger strand. */
  private void segregate(int count, SplittableRandom random) {
    if (immortal && stemCells) {
      Arrays.fill(younger, 0, count, 0);
      return;
    }
    kernels.randomWords(random.nextLong(), count, younger);
    for (int i = 0; immortal && i < count; i++) {
      younger[i] >>= 63;
    }
  }

  /** Keeps so many cells, each as likely as any other. */
  void thin(Cells cells, int kept, SplittableRandom random) {
    int deaths = cells.size() - kept;
    long[] dead = new long[cells.size() / 64 + 1];
    Uniform.subset(random, cells.size(), deaths, dead);
    free.collect(dead, cells.size(), deaths);
    free.close(cells);
  }
}
