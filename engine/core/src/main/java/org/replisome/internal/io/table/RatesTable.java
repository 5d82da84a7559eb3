package org.replisome.internal.io.table;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.BadInputException;
import org.replisome.model.Landscape;

/**
 * The rate at each distance.
 *
 * @param hasThousands whether a number in it has thousands separators
 */
public record RatesTable(Landscape landscape, boolean hasThousands) {
  private static final Column DISTANCE = Column.of("distance", "d");
  private static final Column RATE = Column.of("rate", "kappa", "fitness");
  private static final int MOST_DISTANCE = 1_000_000;

  /** Reads the columns {@code distance} and {@code rate}, with a row for each distance from 0. */
  public static RatesTable read(TableFile file) throws IOException {
    return file.parse(List.of(List.of(DISTANCE, RATE)), table -> read(table, file.name()));
  }

  private static RatesTable read(Table table, String name) throws IOException {
    SortedMap<Long, Double> rates = new TreeMap<>();
    while (table.next()) {
      long distance = table.count(DISTANCE);
      double rate = table.number(RATE);
      if (distance < 0 || distance > MOST_DISTANCE) {
        throw table.refusal(DISTANCE, "from 0 to " + MOST_DISTANCE);
      }
      if (rate < 0 || rate > 1e100) {
        throw table.refusal(RATE, "from 0 to 1e100");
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
    double[] values = rates.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new RatesTable(Landscape.table(values), table.hasThousandsSeparators());
  }
}
