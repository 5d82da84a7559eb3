package org.replisome.internal.store;

/** The two kinds of row, and the choice between them by the scenario. */
public enum StoreKind {
  AUTO,
  FLAT,
  SHARED
}
