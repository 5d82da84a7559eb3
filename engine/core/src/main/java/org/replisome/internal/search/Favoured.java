package org.replisome.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.replisome.model.Gene;
import org.replisome.model.Group;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Scenario;

/** What a landscape's shape says of the groups on it. */
public final class Favoured {
  /** A table is read no farther than this. Truncation, which may be wider, is level on top. */
  private static final int MOST_DISTANCES = 1 << 16;

  private Favoured() {}

  /** Returns the name of the group that a model's landscape favours. */
  public static String group(Scenario model) {
    Landscape landscape = model.landscape();
    if (landscape.gene().isPresent()) {
      return Group.VIABLE;
    }
    List<Peak> peaks = peaks(model);
    if (!peaks.isEmpty()) {
      return "peak_"
          + (peaks.indexOf(Collections.max(peaks, Comparator.comparingDouble(Peak::height))) + 1);
    }
    return height(model) > landscape.background() && !hasLoneSummit(landscape)
        ? model.twoStrands().isPresent() ? Group.FIT : Group.VIABLE
        : Group.MASTER;
  }

  static double height(Scenario model) {
    return model.landscape().maxRate();
  }

  /** Returns the number of sites that decide who is in the group that a model follows. */
  static long sites(Scenario model) {
    Optional<Gene> gene =
        switch (model.followed()) {
          case Group.REPAIRER -> model.repairGene();
          case Group.VIABLE -> model.landscape().gene();
          default -> Optional.empty();
        };
    return gene.map(of -> of.to() - of.from()).orElse(model.length());
  }

  static List<Peak> peaks(Scenario model) {
    return model.tallies().stream().filter(Peak.class::isInstance).map(Peak.class::cast).toList();
  }

  /**
   * Tells whether the master has a higher rate than all others, on a landscape with a background.
   */
  static boolean hasLoneSummit(Landscape landscape) {
    return LongStream.rangeClosed(1, Math.max(1, Math.min(landscape.flatFrom(), MOST_DISTANCES)))
        .allMatch(distance -> landscape.rate(distance) < landscape.rate(0));
  }
}
