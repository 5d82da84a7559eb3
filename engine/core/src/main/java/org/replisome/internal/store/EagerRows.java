package org.replisome.internal.store;

/** Rows to which each mutation is applied when it happens. A new row, all zero, is a master. */
abstract sealed class EagerRows extends Rows permits FlatRows, SharedRows {
  EagerRows(Layout layout, int capacity) {
    super(layout, capacity);
  }

  /** Applies a batch of edits, and notes in it how each site differed from the master before. */
  abstract void apply(Mismatches batch);
}
