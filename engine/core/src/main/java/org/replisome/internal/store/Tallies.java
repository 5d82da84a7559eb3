package org.replisome.internal.store;

import org.replisome.genome.Sequence;
import org.replisome.model.Genotype;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/** Keeps the scenario's tallies up to date from mutations, for each row and on each strand. */
public final class Tallies {
  private final Sequence master;
  private final Distances distances;
  private final Tally[] tallies;
  private final int strands;

  Tallies(Scenario scenario, Distances distances) {
    this.master = scenario.master();
    this.distances = distances;
    this.tallies = scenario.tallies().toArray(new Tally[0]);
    this.strands = scenario.replication() == Replication.SEMICONSERVATIVE ? 2 : 1;
  }

  boolean isEmpty() {
    return tallies.length == 0;
  }

  /** Fills in the master's row. It is the only time that a genome is read for a tally. */
  void count(Rows masterRow) {
    long last = master.length() - 1;
    for (int i = 0; i < tallies.length; i++) {
      Tally tally = tallies[i];
      long end = Math.min(tally.to(), master.length());
      for (long site = Math.max(0, tally.from()); site < end; site++) {
        int letter = master.letter(site);
        masterRow.tallies[i * strands] += tally.at(site, letter, letter);
        if (strands == 2) {
          masterRow.tallies[2 * i + 1] += tally.at(site, master.letter(last - site) ^ 2, letter);
        }
      }
    }
  }

  /** Counts an applied batch into the rows' tallies. */
  void update(Rows rows, Mismatches batch) {
    for (int i = 0; i < tallies.length; i++) {
      update(rows.tallies, batch, tallies[i], i * strands, false);
      if (strands == 2) {
        update(rows.tallies, batch, tallies[i], 2 * i + 1, true);
      }
    }
  }

  private void update(long[] counts, Mismatches batch, Tally tally, int place, boolean partner) {
    long last = master.length() - 1;
    int turn = partner ? 2 : 0;
    for (int i = 0; i < batch.count; i++) {
      long site = Edits.site(batch.edits[i]);
      int before = master.letter(site) ^ batch.before[i] ^ turn;
      int after = before ^ Edits.change(batch.edits[i]);
      counts[batch.slots[i] * strands * tallies.length + place] +=
          change(tally, partner ? last - site : site, before, after);
    }
  }

  private long change(Tally tally, long site, int before, int after) {
    if (site < tally.from() || site >= tally.to()) {
      return 0;
    }
    int masterLetter = master.letter(site);
    return tally.at(site, after, masterLetter) - tally.at(site, before, masterLetter);
  }

  /** Returns a tally of the master's other strand, by its place in the scenario's list. */
  public long ofOtherStrand(Rows masterRow, int tally) {
    return masterRow.tally(0, 2 * tally + 1);
  }

  /** Returns a cursor on the first of some rows. */
  public Cursor cursor(Rows rows) {
    return new Cursor(rows);
  }

  /** Shows one row at a time to a landscape. */
  public final class Cursor implements Genotype {
    private Rows rows;
    private int slot;

    private Cursor(Rows rows) {
      this.rows = rows;
    }

    /** Moves to a row. */
    public Cursor at(Rows rows, int slot) {
      this.rows = rows;
      this.slot = slot;
      return this;
    }

    @Override
    public long distance() {
      return distances.of(rows, slot);
    }

    @Override
    public long onNearerStrand(Tally tally) {
      int at = place(tally);
      long own = rows.tally(slot, at);
      long partner = rows.tally(slot, at + strands - 1);
      long lead = distances.lead(rows, slot);
      return lead == 0 ? Math.max(own, partner) : lead > 0 ? own : partner;
    }

    @Override
    public long least(Tally tally) {
      int at = place(tally);
      return Math.min(rows.tally(slot, at), rows.tally(slot, at + strands - 1));
    }

    @SuppressWarnings("ReferenceEquality") // A tally need not define equality.
    private int place(Tally tally) {
      for (int i = 0; i < tallies.length; i++) {
        if (tallies[i] == tally) {
          return i * strands;
        }
      }
      throw new IllegalArgumentException("the landscape reads a tally that it did not list");
    }
  }
}
