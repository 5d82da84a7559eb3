package org.replisome.internal.store;

/** Rows to which each mutation is applied when it happens. A new row, all zero, is a master. */
public abstract sealed class EagerRows extends Rows permits FlatRows, SharedRows {
  EagerRows(Layout layout, int capacity) {
    super(layout, capacity);
  }

  /**
   * Applies a batch of edits, and notes in it how each site differed from the master before. A
   * daughter's edits are at different sites, so all can be looked up before any is added.
   */
  void apply(Mismatches batch) {
    lookUp(batch);
    write(batch);
  }

  /** Notes in a batch how each of its sites differs from the master, and changes nothing. */
  public abstract void lookUp(Mismatches batch);

  /** Applies a batch of edits, and reads no letter. */
  public abstract void write(Mismatches batch);
}
