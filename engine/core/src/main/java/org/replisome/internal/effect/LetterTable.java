package org.replisome.internal.effect;

/** Measured effects of letters. */
@FunctionalInterface
public interface LetterTable {
  /** Returns a letter's effect less that of the master's, in {@link Total}'s terms. */
  long effect(long site, int letter, int masterLetter);
}
