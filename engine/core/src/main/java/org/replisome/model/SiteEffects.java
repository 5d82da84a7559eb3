package org.replisome.model;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.LetterTable;
import org.replisome.internal.effect.Total;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** A measured effect on ln κ of letters at sites. A letter that is not listed changes nothing. */
public final class SiteEffects {
  /** Effects are summed as whole multiples of this, so a sum does not depend on its order. */
  static final double UNIT = Total.UNIT;

  private static final double MOST_IN_ALL = 0x1p29;

  /** The most sites that are copied into one array, of 32 MB. */
  private static final int MOST_DENSE = 1 << 20;

  private static final long MISSING = Long.MIN_VALUE;
  private static final long LETHAL = Long.MIN_VALUE + 1;

  private Long2IntOpenHashMap places = new Long2IntOpenHashMap();
  private LongArrayList effects = new LongArrayList();
  private double magnitude;
  private boolean anyLethal;
  private long first = Long.MAX_VALUE;
  private long last;

  /** The tallies that landscapes were given. They share the two tables, until the next change. */
  private List<Tally> tallies = List.of();

  /** Starts with no effects. */
  public SiteEffects() {
    places.defaultReturnValue(-1);
  }

  /**
   * Sets the effect of a letter, A, C, G, T or U, at a site that is numbered from 1. Negative
   * infinity is lethal at any scale: a genome with that letter in place of the master's has κ = 0.
   */
  public SiteEffects put(long site, char letter, double effect) {
    Range.LENGTH.check("A site", site);
    int code = Sequence.of(String.valueOf(letter)).letter(0);
    boolean lethal = effect == Double.NEGATIVE_INFINITY;
    double size = lethal ? 0 : Math.abs(effect);
    Require.that(
        magnitude + size <= MOST_IN_ALL,
        "Effects must be numbers whose sizes add up to at most 5e8. Divide them, and raise the scale.");
    if (!tallies.isEmpty()) {
      places = places.clone();
      effects = effects.clone();
      tallies = List.of();
    }
    if (!places.containsKey(site - 1)) {
      places.put(site - 1, effects.size());
      effects.addElements(effects.size(), new long[] {MISSING, MISSING, MISSING, MISSING});
    }
    int place = places.get(site - 1) + code;
    if (effects.getLong(place) != MISSING) {
      throw new BadInputException(
          "The letter %s at site %s has two effects. Keep one.".formatted(letter, site));
    }
    effects.set(place, lethal ? LETHAL : Math.round(effect / UNIT));
    magnitude += size;
    anyLethal |= lethal;
    first = Math.min(first, site);
    last = Math.max(last, site);
    return this;
  }

  /** Returns the number of sites with an effect. */
  public int sites() {
    return places.size();
  }

  /**
   * Returns the sum of the effects as they are now, each less that of the master's letter at its
   * site. If any letter is lethal, there follow minus the count of those, and the two added up.
   */
  synchronized List<Tally> tallies() {
    Require.that(sites() > 0, "The table of effects is empty. Give at least one row.");
    if (tallies.isEmpty()) {
      Table table = table();
      Tally sum = new Relative(table, first - 1, last);
      Tally lethals = new Lethals(table, first - 1, last);
      Tally both =
          (site, letter, masterLetter) ->
              sum.at(site, letter, masterLetter) + lethals.at(site, letter, masterLetter);
      tallies = anyLethal ? List.of(sum, lethals, both) : List.of(sum);
    }
    return tallies;
  }

  /** Returns the effects as they are now, scaled, to be added to others. */
  LetterTable scaled(double scale) {
    Relative relative = (Relative) tallies().get(0);
    return (site, letter, masterLetter) ->
        relative.table().effect(site, letter) == LETHAL
            ? Total.LETHAL
            : Math.round(scale * (double) relative.at(site, letter, masterLetter));
  }

  /** Returns the sum of the effects' sizes. */
  double magnitude() {
    return magnitude;
  }

  /** Where a good part of the sites have effects, a look-up is one read of an array. */
  private Table table() {
    long span = last - first + 1;
    if (span > Math.min(4L * sites(), MOST_DENSE)) {
      return new Table(places, 0, effects.elements());
    }
    long[] dense = new long[4 * (int) span];
    Arrays.fill(dense, MISSING);
    for (Long2IntMap.Entry place : places.long2IntEntrySet()) {
      effects.getElements(
          place.getIntValue(), dense, 4 * (int) (place.getLongKey() - first + 1), 4);
    }
    return new Table(null, first - 1, dense);
  }

  /** Four effects for each site: for those that have a place, or else for all from a first one. */
  @SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
  private record Table(@Nullable Long2IntOpenHashMap places, long first, long[] effects) {
    long effect(long site, int letter) {
      long place = places == null ? 4 * (site - first) : places.get(site);
      return place < 0 || place >= effects.length ? MISSING : effects[(int) place + letter];
    }
  }

  private record Relative(Table table, long from, long to) implements Tally {
    @Override
    public long at(long site, int letter, int masterLetter) {
      long effect = table.effect(site, letter);
      long reference = table.effect(site, masterLetter);
      return effect <= LETHAL ? 0 : effect - (reference <= LETHAL ? 0 : reference);
    }
  }

  private record Lethals(Table table, long from, long to) implements Tally {
    @Override
    public long at(long site, int letter, int masterLetter) {
      return letter != masterLetter && table.effect(site, letter) == LETHAL ? -1 : 0;
    }
  }

  @Override
  public String toString() {
    return "SiteEffects[sites=" + sites() + "]";
  }
}
