package org.replisome.lab.internal.parameter;

/** How a parameter's text is read. A list's flag may be repeated; its items are held as lines. */
public enum ValueType {
  COUNT,
  NUMBER,
  WORD,
  TEXT,
  PATH,
  /** Texts, each of which has a form of its own. */
  LIST,
  /** Numbers, with commas between them, or as ranges. */
  NUMBERS,
  SWITCH;

  public boolean isRepeatable() {
    return this == LIST || this == NUMBERS;
  }

  boolean isNumeric() {
    return this == COUNT || this == NUMBER;
  }
}
