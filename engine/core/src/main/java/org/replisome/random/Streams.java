package org.replisome.random;

import java.util.SplittableRandom;

/**
 * A tree of independent random streams, addressed by numbers. A stream depends on its path from the
 * seed and on nothing else, so any thread can open it at any time.
 */
public final class Streams {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final long key;

  private Streams(long key) {
    this.key = key;
  }

  /** Returns the root of a seed's tree. */
  public static Streams of(long seed) {
    return new Streams(mix(seed + GOLDEN));
  }

  /** Returns a branch of this tree. */
  public Streams branch(long index) {
    return new Streams(mix(key + mix((index + 1) * GOLDEN)));
  }

  /** Opens this node's stream at its start. Use only its {@code nextLong()}: the rest may vary. */
  public SplittableRandom open() {
    // Splitting gives each stream its own increment, so streams do not run along one cycle.
    return new SplittableRandom(key).split();
  }

  /** Scrambles a word, one to one, with Stafford's 13th variant of the MurmurHash3 finaliser. */
  public static long mix(long word) {
    long z = (word ^ word >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }
}
