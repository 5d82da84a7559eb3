package org.replisome.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.BadInputException;
import org.replisome.model.Landscape;
import org.replisome.model.SiteEffects;

/**
 * Reads landscapes from tables. Each method reads its stream to the end and leaves it open, and
 * throws {@link BadInputException} with the name, the line and the cause of any fault.
 */
public final class Tables {
  private static final int MOST_DISTANCE = 1_000_000;

  private Tables() {}

  /** Reads the columns {@code distance} and {@code rate}, with a row for each distance from 0. */
  public static Landscape rates(InputStream in, String name) throws IOException {
    Table table =
        new Table(in, name, List.of(List.of("distance", "d"), List.of("rate", "kappa", "fitness")));
    SortedMap<Long, Double> rates = new TreeMap<>();
    while (table.next()) {
      long distance = table.count(0);
      double rate = table.number(1);
      if (distance < 0 || distance > MOST_DISTANCE) {
        throw table.refusal(0, "from 0 to " + MOST_DISTANCE);
      }
      if (rate < 0 || rate > 1e100) {
        throw table.refusal(1, "from 0 to 1e100");
      }
      if (rates.put(distance, rate) != null) {
        throw table.problem("the distance " + distance + " has two rates. Keep one.");
      }
    }
    for (long distance = 0; distance < Math.max(1, rates.size()); distance++) {
      if (!rates.containsKey(distance)) {
        throw new BadInputException(
            "%s has no rate at distance %s. Give each from 0 on; the last holds from there."
                .formatted(name, distance));
      }
    }
    return Landscape.table(rates.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Reads the columns {@code site}, {@code letter} and {@code effect}; sites count from 1. */
  public static SiteEffects effects(InputStream in, String name) throws IOException {
    Table table =
        new Table(
            in,
            name,
            List.of(
                List.of("site", "nt_site", "position", "pos"),
                List.of("letter", "nt", "base", "nucleotide"),
                List.of("effect", "fitness")));
    SiteEffects effects = new SiteEffects();
    while (table.next()) {
      long site = table.count(0);
      double effect = table.number(2);
      if (!table.text(1).matches("[ACGTUacgtu]")) {
        throw table.refusal(1, "A, C, G, T or U");
      }
      try {
        effects.put(site, table.text(1).charAt(0), effect);
      } catch (BadInputException e) {
        throw table.problem(String.valueOf(e.getMessage()));
      }
    }
    if (effects.sites() == 0) {
      throw new BadInputException(name + " has a header but no rows. Give at least one effect.");
    }
    return effects;
  }
}
