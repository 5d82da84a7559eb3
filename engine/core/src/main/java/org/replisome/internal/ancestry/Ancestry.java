package org.replisome.internal.ancestry;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.model.Gene;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/**
 * What a scenario's lazy rows have in common: their shape, and the law of their mutations.
 *
 * <p>A row's first word is a random key, from which all that happened at her birth follows. Its
 * second holds her distance, an epoch, and her <em>path</em>: a 1, and then a token for each birth
 * since her {@link Ancestor}, which tells her from her sisters. A daughter's key is a one-to-one
 * function of her parent's and her token, so the path leads back to every key along it.
 */
public final class Ancestry {
  private static final long PER_TOKEN = 0x9E3779B97F4A7C15L;
  private static final long PER_REGION = 0xA0761D6478BD642FL;
  private static final int LEAST_PATH_BITS = 16;
  private static final int MOST_GENES = 4;

  /** With many more, the chance of a birth without events would be too small for a double. */
  private static final int MOST_MUTATIONS = 300;

  final Scenario scenario;
  final Layout layout;
  final Regions regions;

  /** The letters that a site can change to. */
  final int others;

  final int tokenBits;
  final int epochShift;
  final int pathShift;

  /** Whether the token 0 stands for a parent who lives on, and so does not mutate. */
  final boolean parentsStay;

  /** The laws of recent epochs. One takes 8 kB a region, and a schedule may have 10^5. */
  private final AtomicReferenceArray<@Nullable Laws> recent = new AtomicReferenceArray<>(256);

  @SuppressWarnings("ArrayRecordComponent") // Laws are never compared.
  private record Laws(int number, Events[] ofRegions) {}

  /** Takes a scenario that this store {@link #serves}. */
  public Ancestry(Scenario scenario, RowContext context) {
    boolean cull = scenario.scheme() == Scheme.CULL;
    this.scenario = scenario;
    this.regions = new Regions(scenario, context);
    this.others = scenario.alphabet() - 1;
    this.tokenBits = cull ? 1 : 2;
    this.epochShift = bitsOf(scenario.length());
    this.pathShift = pathShiftOf(scenario);
    this.parentsStay = cull && scenario.replication() == Replication.CONSERVATIVE;
    Layout.Field distance = new Layout.Field(1, 0, epochShift);
    Layout eager = context.layout();
    this.layout =
        new Layout(eager.store(), eager.genomeWords(), regions.rowWidth(), distance, distance, 0);
  }

  private static int bitsOf(long value) {
    return 64 - Long.numberOfLeadingZeros(value);
  }

  private static int pathShiftOf(Scenario scenario) {
    return bitsOf(scenario.length()) + bitsOf(scenario.epochs().size() - 1L);
  }

  /** Tells whether a scenario's law treats all sites alike, or all within a few genes. */
  public static boolean serves(Scenario scenario) {
    double mutations = Layout.mostMutations(scenario);
    return scenario.tallies().size() <= MOST_GENES
        && scenario.tallies().stream().allMatch(Gene.class::isInstance)
        && scenario.transitionRatio() == 0.5
        && mutations <= Math.min(0.4 * scenario.length(), MOST_MUTATIONS)
        && pathShiftOf(scenario) <= 64 - LEAST_PATH_BITS;
  }

  /**
   * Tells whether it is also the better store. Short genomes are smaller in flat rows, and short
   * molecules soon come near their other strand. Rare mutations are cheaper to skip to.
   */
  public static boolean suits(Scenario scenario) {
    int shortest = scenario.replication() == Replication.SEMICONSERVATIVE ? 513 : 97;
    return scenario.length() >= shortest
        && Layout.mostMutations(scenario) >= 0.1
        && scenario.founders().size() <= 1000 + scenario.greatestPopulationSize() / 100
        && serves(scenario);
  }

  /** Tells whether a short genome has come so far that hits make flat rows the faster store. */
  public boolean isOutgrownAt(double meanDistance) {
    return scenario.length() > 96
        && scenario.length() <= 512
        && 6 * meanDistance > scenario.length();
  }

  /** Returns an empty store with room for so many rows. */
  public LazyRows newRows(int capacity) {
    return new LazyRows(this, capacity);
  }

  /** Returns the law of a birth in each region. Threads may each build it; any will do. */
  Events[] events(int epoch, boolean repaired) {
    int number = 2 * epoch + (repaired ? 1 : 0);
    Laws laws = recent.get(number % recent.length());
    if (laws == null || laws.number != number) {
      double epsilon = scenario.epochs().get(epoch).epsilon();
      double change =
          scenario.changeProbability(repaired ? epsilon * scenario.repairFailure() : epsilon);
      laws = new Laws(number, new Events[regions.count()]);
      for (int region = 0; region < regions.count(); region++) {
        laws.ofRegions[region] = new Events(regions.sites(region), change, others);
      }
      recent.set(number % recent.length(), laws);
    }
    return laws.ofRegions;
  }

  /** Returns the second word of a row at distance 0 whose path is empty. */
  long emptyPath(int epoch) {
    return 1L << pathShift | (long) epoch << epochShift;
  }

  int epochOf(long word) {
    return (int) ((word & ~(-1L << pathShift)) >>> epochShift);
  }

  long distanceOf(long word) {
    return word & ~(-1L << epochShift);
  }

  static long daughterKey(long key, long token) {
    return Streams.mix(key + (token + 1) * PER_TOKEN);
  }

  /** Undoes {@link #daughterKey}. */
  static long parentKey(long key, long token) {
    long z = (key ^ key >>> 31 ^ key >>> 62) * 0x319642B2D24D8EC3L;
    z = (z ^ z >>> 27 ^ z >>> 54) * 0x96DE1B173F119089L;
    return (z ^ z >>> 30 ^ z >>> 60) - (token + 1) * PER_TOKEN;
  }

  /** Returns the random word of a birth's {@link Events} in a region. */
  static long regionWord(long key, int region) {
    return region == 0 ? key : Streams.mix(key + region * PER_REGION);
  }
}
