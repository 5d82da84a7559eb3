package org.replisome.population;

import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.random.Geometric;
import org.replisome.random.Uniform;

/**
 * The mutations of a row of daughters, a batch at a time. The daughters' sites form one long run,
 * which is skipped through with geometric gaps.
 */
final class Mismatches {
  static final int BATCH = 256;

  /** For each mutation: the daughter's number at first, and her slot once the caller knows it. */
  final int[] slots = new int[BATCH];

  final long[] edits = new long[BATCH];

  /** For each mutation: the XOR of the site's old letter with the master's. */
  final int[] before = new int[BATCH];

  int count;

  private final long[] words = new long[BATCH];
  private final long[] gaps = new long[BATCH];
  private final Geometric geometric;
  private final long length;
  private final long reciprocal;

  /** With 3, changes are uniform on 1 to 3; with 0, they are all 2, which swaps A and T. */
  private final int spread;

  private long position;
  private long end;

  Mismatches(Scenario scenario, Kernels kernels) {
    geometric = new Geometric(scenario.changeProbability(), kernels);
    length = scenario.length();
    reciprocal = (1L << 62) / length + 1;
    spread = scenario.alphabet() == 4 ? 3 : 0;
  }

  /** Starts on the sites of some daughters, at most 2^28. */
  void start(int daughters) {
    position = -1;
    end = daughters * length;
  }

  /** Draws the next mutations, in order of daughter and site; false if there are no more. */
  boolean next(SplittableRandom random) {
    if (position >= end - 1) {
      return false;
    }
    int drawn = geometric.batchFor(end - position, BATCH);
    geometric.draw(random, drawn, words, gaps);
    count = locate(drawn, random);
    return count > 0;
  }

  private int locate(int drawn, SplittableRandom random) {
    long at = position;
    int least = spread == 0 ? 2 : 1;
    int i = 0;
    for (; i < drawn; i++) {
      at += gaps[i] + 1;
      if (at >= end) {
        break;
      }
      // Division by multiplication, which can come out one too high.
      long daughter = Math.multiplyHigh(at << 2, reciprocal);
      long site = at - daughter * length;
      long over = site >> 63;
      // Of 12 random bits, the 4,095 values other than zero fall evenly into three.
      int bits = (int) words[i] & 0xFFF;
      if (bits == 0) {
        bits = 1 + (int) Uniform.below(random, 0xFFF);
      }
      slots[i] = (int) (daughter + over);
      edits[i] = Edits.of(site + (length & over), least + (bits * spread >>> 12));
    }
    position = at;
    return i;
  }
}
