package org.replisome.internal.classes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * The genome, cut into blocks of sites that lie in the same genes. A site has a <em>mark</em>: bit
 * 2t if it counts in the scenario's tally t, and bit 2t + 1 if it does so on the partner strand.
 */
final class Blocks {
  /** The sites from one up to another, which have one mark. */
  record Stretch(long from, long to, int block, int mark) {}

  /** The bits of a mark that are of a strand's own tallies. */
  static final int OWN = 0x55555555;

  private final List<Stretch> stretches = new ArrayList<>();
  private final IntArrayList keys = new IntArrayList();
  private final IntArrayList marks = new IntArrayList();

  /** Puts sites in one block if their marks agree in some bits. */
  Blocks(Scenario scenario, int bits) {
    long length = scenario.length();
    SortedSet<Long> cuts = new TreeSet<>(List.of(length));
    for (Tally tally : scenario.tallies()) {
      long to = Math.min(tally.to(), length);
      cuts.addAll(List.of(tally.from(), to, length - to, length - tally.from()));
    }
    long from = 0;
    for (long to : cuts.tailSet(1L)) {
      int mark = markAt(scenario, from);
      if (!keys.contains(mark & bits)) {
        keys.add(mark & bits);
        marks.add(0);
      }
      int block = keys.indexOf(mark & bits);
      marks.set(block, marks.getInt(block) | mark);
      stretches.add(new Stretch(from, to, block, mark));
      from = to;
    }
  }

  private static int markAt(Scenario scenario, long site) {
    int mark = 0;
    for (int bit = 0; bit < 2 * scenario.tallies().size(); bit++) {
      Tally tally = scenario.tallies().get(bit / 2);
      long place = bit % 2 == 0 ? site : scenario.length() - 1 - site;
      mark |= place >= tally.from() && place < tally.to() ? 1 << bit : 0;
    }
    return mark;
  }

  int count() {
    return keys.size();
  }

  /** Returns the stretches in order. They are the same whatever the bits are. */
  List<Stretch> stretches() {
    return stretches;
  }

  /** Tells whether any site of a block has a bit in its mark. */
  boolean reaches(int block, int bit) {
    return (marks.getInt(block) >>> bit & 1) != 0;
  }

  long sitesIn(int block) {
    long sites = 0;
    for (Stretch stretch : stretches) {
      sites += stretch.block == block ? stretch.to - stretch.from : 0;
    }
    return sites;
  }
}
