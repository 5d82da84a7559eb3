package org.replisome.internal.io.table;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.text.TextInput;

/**
 * What a table of effects shows of its master: the letters that it states, and those that it
 * implies, as the one letter of a site that has the effect 0 or is left out.
 */
public final class MasterFit {
  private static final int LEAST_SITES = 8;
  private static final double GOOD_FIT = 0.8;
  private static final int FARTHEST_SHIFT = 10;

  /** A site's marks have, four bits each, the letters listed, at 0, lethal, and stated. */
  private static final int ZERO = 4;

  private static final int LETHAL = 8;
  private static final int STATED = 12;

  private final String file;
  private final Long2IntOpenHashMap marks = new Long2IntOpenHashMap();

  /** For each site and letter that is stated, in the file's order: the two, and the line. */
  private final LongArrayList statements = new LongArrayList();

  private boolean anyLethal;

  MasterFit(String file) {
    this.file = file;
  }

  void stated(long site, int letter, long line) {
    int bit = 1 << (STATED + letter);
    if ((marks.put(site - 1, marks.get(site - 1) | bit) & bit) == 0) {
      statements.add((site - 1) << 2 | letter);
      statements.add(line);
    }
  }

  void listed(long site, int letter, double effect) {
    int kinds = 1 | (effect == 0 ? 1 << ZERO : 0) | (Double.isInfinite(effect) ? 1 << LETHAL : 0);
    marks.put(site - 1, marks.get(site - 1) | kinds << letter);
    anyLethal |= Double.isInfinite(effect);
  }

  /** Tells whether any master could contradict it. */
  public boolean constrainsMaster() {
    return anyLethal || !statements.isEmpty();
  }

  /**
   * Refuses a master that the table contradicts.
   *
   * @param random whether the master was drawn from the seed
   */
  public void require(Reference master, boolean random) {
    Sequence letters = master.sequence();
    for (int i = 0; i < statements.size(); i += 2) {
      long site = statements.getLong(i) >> 2;
      int letter = (int) statements.getLong(i) & 3;
      if (site < letters.length() && letters.letter(site) != letter) {
        throw TextInput.problem(
            file,
            statements.getLong(i + 1),
            "its wild type at site %s is %c, which contradicts the master's %c. %s"
                .formatted(
                    site + 1,
                    "AGTC".charAt(letter),
                    "AGTC".charAt(letters.letter(site)),
                    random
                        ? "The master is random: give the table's own with --master."
                        : advice(master, siteMarks -> siteMarks >>> STATED)));
      }
    }
    for (Long2IntMap.Entry entry : marks.long2IntEntrySet()) {
      long site = entry.getLongKey();
      if (site < letters.length()
          && (entry.getIntValue() >>> (LETHAL + letters.letter(site)) & 1) == 1) {
        throw new BadInputException(
            "%s makes the master's own letter at site %s lethal. Give the master that it was measured on."
                .formatted(file, site + 1));
      }
    }
  }

  /** Says so if the letters that the table implies are mostly not the master's. */
  public Optional<String> doubt(Reference master) {
    long sites = marks.values().intStream().filter(one -> implied(one) != 0).count();
    double share = agreement(master.sequence(), MasterFit::implied, 0);
    if (!statements.isEmpty()
        || sites < LEAST_SITES
        || 2 * sites < marks.size()
        || share >= GOOD_FIT) {
      return Optional.empty();
    }
    return Optional.of(
        "it does not fit this master: the letter that has no effect is the master's at only %s%% of its sites. %s"
            .formatted(Math.round(100 * share), advice(master, MasterFit::implied)));
  }

  /** Returns the bit of the letter that a site's marks imply, or 0 if they imply none. */
  private static int implied(int siteMarks) {
    int unlisted = ~siteMarks & 15;
    int candidates = Integer.bitCount(unlisted) == 1 ? unlisted : siteMarks >>> ZERO & 15;
    return Integer.bitCount(candidates) == 1 ? candidates : 0;
  }

  private double agreement(Sequence master, IntUnaryOperator letters, int shift) {
    long judged = 0;
    long agreeing = 0;
    for (Long2IntMap.Entry entry : marks.long2IntEntrySet()) {
      long site = entry.getLongKey() + shift;
      int expected = letters.applyAsInt(entry.getIntValue());
      judged += expected == 0 ? 0 : 1;
      agreeing += site >= 0 && site < master.length() ? expected >>> master.letter(site) & 1 : 0;
    }
    return (double) agreeing / judged;
  }

  private String advice(Reference master, IntUnaryOperator letters) {
    for (int reach = 1; reach <= FARTHEST_SHIFT; reach++) {
      for (int shift : new int[] {reach, -reach}) {
        if (agreement(master.sequence(), letters, shift) > 0.95) {
          return "It would fit %s %s: %s %s %s its sites, which count from 1."
              .formatted(
                  reach == 1 ? "one site" : reach + " sites",
                  shift > 0 ? "further on" : "further back",
                  shift > 0 ? "add" : "take",
                  reach,
                  shift > 0 ? "to" : "from");
        }
      }
    }
    return (master.gaps().count() > 0
            ? "The master's gaps were dropped before its sites were numbered. "
            : "")
        + "Give the master that the table was measured on.";
  }
}
