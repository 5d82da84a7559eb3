package org.replisome.internal.classes;

import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Genotype;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * The states that a site can be in: its block, and how its letter stands to the master's strands.
 *
 * <p>With one strand in view a site is right or wrong. With both, that holds where they agree.
 * Where they do not, a site has the master strand's letter, the other strand's, or a third.
 */
final class Partition {
  static final int RIGHT = 0;
  static final int WRONG = 1;
  static final int OF_MASTER = 2;
  static final int OF_OTHER = 3;
  static final int THIRD = 4;

  private static final long LOW_BITS = 0x5555555555555555L;

  private final Scenario scenario;
  private final Blocks blocks;

  /** The master's other strand, if it is in view. */
  private final @Nullable Sequence other;

  private final int width;
  private final SequenceClass master;

  private Partition(Scenario scenario, Blocks blocks, @Nullable Sequence other) {
    this.scenario = scenario;
    this.blocks = blocks;
    this.other = other;
    this.width = other == null ? WRONG + 1 : THIRD + 1;
    long[] allRight = new long[states()];
    for (int block = 0; block < blocks.count(); block++) {
      allRight[state(block, RIGHT)] = blocks.sitesIn(block);
    }
    this.master = other == null ? new SequenceClass(allRight) : classOf(scenario.master());
  }

  /**
   * The sites that face a short gene get a block of their own. They seldom change, so that adds few
   * classes, and shows that the partner strand does not carry the gene.
   */
  static Partition ofOneStrand(Scenario scenario) {
    int bits = Blocks.OWN;
    for (int i = 0; i < scenario.tallies().size() && OtherStrand.matters(scenario); i++) {
      Tally tally = scenario.tallies().get(i);
      bits |= tally.to() - tally.from() < scenario.length() / 8 ? 2 << (2 * i) : 0;
    }
    return new Partition(scenario, new Blocks(scenario, bits), null);
  }

  static Partition ofBothStrands(Scenario scenario, Kernels kernels) {
    return new Partition(
        scenario, new Blocks(scenario, -1), scenario.master().reverseComplement(kernels));
  }

  Blocks blocks() {
    return blocks;
  }

  boolean seesBothStrands() {
    return other != null;
  }

  int states() {
    return width * blocks.count();
  }

  int state(int block, int letter) {
    return width * block + letter;
  }

  Move move(int block, int from, int to, double chance) {
    return new Move(block, state(block, from), state(block, to), chance);
  }

  SequenceClass master() {
    return master;
  }

  SequenceClass classOf(Sequence strand) {
    long[] sites = new long[states()];
    for (Blocks.Stretch stretch : blocks.stretches()) {
      for (long first = stretch.from() & -32; first < stretch.to(); first += 32) {
        long within = -1L << (2 * Math.max(0, stretch.from() - first));
        within &= -1L >>> (2 * Math.max(0, first + 32 - stretch.to()));
        count(strand, (int) (first >>> 5), within & LOW_BITS, sites, state(stretch.block(), 0));
      }
    }
    return new SequenceClass(sites);
  }

  private void count(Sequence strand, int word, long within, long[] sites, int first) {
    long wrong = differing(strand, scenario.master(), word);
    long apart = other == null ? 0 : differing(other, scenario.master(), word);
    sites[first + RIGHT] += Long.bitCount(within & ~apart & ~wrong);
    sites[first + WRONG] += Long.bitCount(within & ~apart & wrong);
    if (other != null) {
      long notOther = differing(strand, other, word);
      sites[first + OF_MASTER] += Long.bitCount(within & apart & ~wrong);
      sites[first + OF_OTHER] += Long.bitCount(within & apart & ~notOther);
      sites[first + THIRD] += Long.bitCount(within & apart & wrong & notOther);
    }
  }

  private static long differing(Sequence one, Sequence another, int word) {
    long bits = one.word(word) ^ another.word(word);
    return bits | bits >>> 1;
  }

  /** Returns a block's differences from the master strand, or from the other if that is in view. */
  long differences(SequenceClass of, int block, boolean fromOther) {
    long wrong = of.sitesIn(state(block, WRONG));
    return other == null
        ? wrong
        : wrong
            + of.sitesIn(state(block, THIRD))
            + of.sitesIn(state(block, fromOther ? OF_MASTER : OF_OTHER));
  }

  /** Returns the same over the blocks that reach a bit of the marks, or over all if that is −1. */
  long differencesAt(SequenceClass of, int bit, boolean fromOther) {
    long sum = 0;
    for (int block = 0; block < blocks.count(); block++) {
      sum += bit < 0 || blocks.reaches(block, bit) ? differences(of, block, fromOther) : 0;
    }
    return sum;
  }

  /** Tells whether each block of a class has as many sites as it should. */
  boolean holds(SequenceClass read) {
    for (int block = 0; block < blocks.count(); block++) {
      long excess = 0;
      for (int letter = 0; letter < width; letter++) {
        long sites = read.sitesIn(state(block, letter));
        excess += sites - master.sitesIn(state(block, letter));
        // At infinite length the count of right sites means nothing, and may fall below 0.
        boolean counted = !(letter == RIGHT && scenario.hasInfiniteLength());
        if ((counted && sites < 0) || (excess != 0 && (letter == WRONG || letter == THIRD))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a class as a landscape sees it. */
  Genotype genotype(SequenceClass of) {
    return new ClassGenotype(of);
  }

  private final class ClassGenotype implements Genotype {
    private final SequenceClass of;
    private final long forward;
    private final long reverse;

    ClassGenotype(SequenceClass of) {
      this.of = of;
      this.forward = differencesAt(of, -1, false);
      this.reverse = other == null ? Long.MAX_VALUE : differencesAt(of, -1, true);
    }

    @Override
    public long distance() {
      return Math.min(forward, reverse);
    }

    @Override
    public long onNearerStrand(Tally tally) {
      return forward == reverse
          ? Math.max(on(tally, false), on(tally, true))
          : on(tally, reverse < forward);
    }

    @Override
    public long least(Tally tally) {
      return other == null ? on(tally, false) : Math.min(on(tally, false), on(tally, true));
    }

    private long on(Tally tally, boolean partner) {
      return differencesAt(of, 2 * scenario.tallies().indexOf(tally) + (partner ? 1 : 0), partner);
    }
  }
}
