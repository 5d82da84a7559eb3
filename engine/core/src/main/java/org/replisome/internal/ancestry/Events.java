package org.replisome.internal.ancestry;

import org.jspecify.annotations.Nullable;
import org.replisome.random.Streams;

/**
 * What a birth does to one region, all of which follows from a random word.
 *
 * <p>A birth has a Poisson number of <em>events</em>, each of which gives a random site another
 * random letter. Its mean is set so that a site ends up changed with just the model's probability,
 * independently of the others. So this is the model's law itself, not its limit for long genomes.
 *
 * <p>An event is a <em>hit</em> if its site differs from the master already. Hits are rare, so ten
 * bits of the word mostly show that there is none, and then each event adds 1 to the distance.
 */
final class Events {
  private static final int FILTER_BITS = 10;

  /** The lowest ten bits of a word are for the hits, and the others give the count. */
  private static final long FILTER = 1023;

  private static final int GUIDE_BITS = 10;

  /** What {@link #guess} gives where a word's highest bits leave its count open. */
  static final long OPEN = 1L << 40;

  private static final long PER_EVENT = 0xD1B54A32D192ED03L;

  /** Is told of each event in turn. */
  interface Listener {
    /** Takes what it adds to the differences, and a random word that is its alone. */
    void event(int step, long word);
  }

  /** For each count, the first word whose count is higher, without its lowest bits. */
  private final long[] bounds;

  private final long[] guide = new long[1 << GUIDE_BITS];
  final long sites;
  private final int others;

  /** Takes the probability that a site changes, and the number of letters that it can change to. */
  Events(long sites, double change, int others) {
    // After events of mean m, a site differs with probability c(1 − e^(−m/c)).
    double c = others / (others + 1.0);
    this.bounds = boundsOf(-c * StrictMath.log1p(-change / c) * sites);
    int count = 0;
    for (int cell = 0; cell < guide.length; cell++) {
      long first = (long) cell << (54 - GUIDE_BITS);
      while (bounds[count] <= first) {
        count++;
      }
      guide[cell] = bounds[count] < first + (1L << (54 - GUIDE_BITS)) ? OPEN + count : count;
    }
    this.sites = sites;
    this.others = others;
  }

  /** Sums from the upper tail, so that its small probabilities are not lost to rounding. */
  private static long[] boundsOf(double mean) {
    double[] probabilities = new double[(int) (mean + 10 * Math.sqrt(mean)) + 16];
    probabilities[0] = StrictMath.exp(-mean);
    for (int count = 1; count < probabilities.length; count++) {
      probabilities[count] = probabilities[count - 1] * mean / count;
    }
    long[] bounds = new long[probabilities.length];
    double tail = 0;
    for (int count = bounds.length - 1; count >= 0; count--) {
      bounds[count] = (1L << 54) - Math.round(tail * 0x1p54);
      tail += probabilities[count];
    }
    return bounds;
  }

  /** Returns a word's number of events, or else {@link #OPEN} more than a lower bound. */
  long guess(long word) {
    return guide[(int) (word >>> -GUIDE_BITS)];
  }

  int count(long word) {
    int count = (int) guess(word);
    while (bounds[count] <= word >>> FILTER_BITS) {
      count++;
    }
    return count;
  }

  /**
   * Is false only where none of so many events is a hit: count × after / sites bounds that chance.
   */
  static boolean mayHit(long word, long count, long after, long sites) {
    return (word & FILTER) * sites < (count * after) << FILTER_BITS;
  }

  /** Returns the region's differences after a birth. */
  long after(long word, long before) {
    int count = count(word);
    return mayHit(word, count, before + count, sites)
        ? follow(word, count, before, null)
        : before + count;
  }

  /** Does the same, and tells of each event. */
  void replay(long word, long before, Listener listener) {
    follow(word, count(word), before, listener);
  }

  /**
   * One uniform number settles where the next hit is: it comes when its chance so far exceeds it.
   */
  private long follow(long word, int count, long before, @Nullable Listener listener) {
    double perSite = 1.0 / sites;
    double uniform = ((word & FILTER) + fraction(wordOf(word, 0))) / (FILTER + 1);
    double chance = 0;
    long differences = before;
    for (int event = 1; event <= count; event++) {
      chance = differences == sites ? 2 : chance + (1 - chance) * (differences * perSite);
      int step = 1;
      if (uniform < chance) {
        // One of the other letters is the master's.
        step = fraction(wordOf(word, 3 * event)) * others < 1 ? -1 : 0;
        uniform = fraction(wordOf(word, 3 * event + 1));
        chance = 0;
      }
      differences += step;
      if (listener != null) {
        listener.event(step, wordOf(word, 3 * event + 2));
      }
    }
    return differences;
  }

  private static long wordOf(long word, int number) {
    return Streams.mix(word + (number + 1) * PER_EVENT);
  }

  private static double fraction(long word) {
    return (word >>> 11) * 0x1p-53;
  }
}
