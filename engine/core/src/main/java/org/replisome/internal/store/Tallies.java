package org.replisome.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.effect.EffectSum;
import org.replisome.internal.effect.Effects;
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

  /** Where each tally starts in a row; and then the row's width. */
  private final int[] places;

  /** For each tally that is a sum of effects, those. */
  private final @Nullable Effects[] effects;

  Tallies(Scenario scenario, Distances distances) {
    this.master = scenario.master();
    this.distances = distances;
    this.tallies = scenario.tallies().toArray(new Tally[0]);
    this.strands = scenario.replication() == Replication.SEMICONSERVATIVE ? 2 : 1;
    this.places = placesOf(scenario);
    this.effects = new Effects[tallies.length];
    for (int i = 0; i < tallies.length; i++) {
      effects[i] = tallies[i] instanceof EffectSum sum ? sum.on(master, scenario.seed()) : null;
    }
  }

  /** Returns the words that a row needs for its tallies. */
  static int widthOf(Scenario scenario) {
    return placesOf(scenario)[scenario.tallies().size()];
  }

  private static int[] placesOf(Scenario scenario) {
    int strands = scenario.replication() == Replication.SEMICONSERVATIVE ? 2 : 1;
    int[] places = new int[scenario.tallies().size() + 1];
    for (int i = 1; i < places.length; i++) {
      boolean sum = scenario.tallies().get(i - 1) instanceof EffectSum;
      places[i] = places[i - 1] + (sum ? EffectUpdate.words(strands) : strands);
    }
    return places;
  }

  /** Returns, for one worker, what updates the sums of effects. */
  EffectUpdate[] effectUpdates(Supplier<Mismatches> probes) {
    List<EffectUpdate> updates = new ArrayList<>();
    for (int i = 0; i < tallies.length; i++) {
      Effects each = effects[i];
      if (each != null) {
        updates.add(
            new EffectUpdate(
                each, master, places[i], places[tallies.length], strands, probes.get()));
      }
    }
    return updates.toArray(new EffectUpdate[0]);
  }

  boolean isEmpty() {
    return tallies.length == 0;
  }

  /** Fills in the master's row. It is the only time that a genome is read for a tally. */
  void count(Rows masterRow) {
    long last = master.length() - 1;
    for (int i = 0; i < tallies.length; i++) {
      Tally tally = tallies[i];
      if (effects[i] != null) {
        // This follows the partner of a master that is its own reverse complement, before threads
        // can.
        cursor(masterRow).onNearerStrand(tally);
        continue;
      }
      long end = Math.min(tally.to(), master.length());
      for (long site = Math.max(0, tally.from()); site < end; site++) {
        int letter = master.letter(site);
        masterRow.tallies[places[i]] += tally.at(site, letter, letter);
        if (strands == 2) {
          masterRow.tallies[places[i] + 1] +=
              tally.at(site, master.letter(last - site) ^ 2, letter);
        }
      }
    }
  }

  /** Counts an applied batch into the rows' tallies, but for the sums of effects. */
  void update(Rows rows, Mismatches batch) {
    for (int i = 0; i < tallies.length; i++) {
      for (int strand = 0; strand < strands && effects[i] == null; strand++) {
        update(rows.tallies, batch, tallies[i], places[i] + strand, strand == 1);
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
      counts[batch.slots[i] * places[tallies.length] + place] +=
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
    return masterRow.tally(0, places[tally] + 1);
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
      int index = indexOf(tally);
      long lead = distances.lead(rows, slot);
      return lead > 0
          ? own(index)
          : lead < 0 ? partner(index) : Math.max(own(index), partner(index));
    }

    @Override
    public long least(Tally tally) {
      int index = indexOf(tally);
      return Math.min(own(index), partner(index));
    }

    private int start(int index) {
      return slot * places[tallies.length] + places[index];
    }

    private long own(int index) {
      return effects[index] == null
          ? rows.tally(slot, places[index])
          : EffectUpdate.own(rows.tallies, start(index));
    }

    private long partner(int index) {
      if (strands == 1) {
        return own(index);
      }
      Effects each = effects[index];
      return each == null
          ? rows.tally(slot, places[index] + 1)
          : EffectUpdate.partner(rows, slot, start(index), each, master);
    }

    @SuppressWarnings("ReferenceEquality") // A tally need not define equality.
    private int indexOf(Tally tally) {
      for (int i = 0; i < tallies.length; i++) {
        if (tallies[i] == tally) {
          return i;
        }
      }
      throw new IllegalArgumentException("the landscape reads a tally that it did not list");
    }
  }
}
