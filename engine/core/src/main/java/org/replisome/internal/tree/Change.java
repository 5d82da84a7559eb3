package org.replisome.internal.tree;

/** A site, and the XOR of its letter with the master's before and after a change, in one word. */
public final class Change {
  private Change() {}

  public static long of(long site, int before, int after, boolean turn) {
    return site << 5 | (turn ? 16 : 0) | before << 2 | after;
  }

  public static long site(long change) {
    return change >>> 5;
  }

  public static int before(long change) {
    return (int) change >>> 2 & 3;
  }

  public static int after(long change) {
    return (int) change & 3;
  }

  /** Tells whether it is no mutation, but a part of reading the molecule's other strand. */
  public static boolean isTurn(long change) {
    return (change & 16) != 0;
  }
}
