package org.replisome.internal.classes;

/** Is told each count that a step of the cull scheme draws, in the order of these methods. */
interface StepFollower {
  StepFollower NONE = new StepFollower() {};

  /** Takes how many of a class a transfer keeps. */
  default void transferred(SequenceClass of, long kept) {}

  /** Takes how many of a class divided, and how many of the rest and of the daughters survive. */
  default void culled(SequenceClass parents, long dividing, long others, long daughters) {}

  /** Takes the daughters who are now to mutate, and their error rate. */
  default void mutating(ClassCounts daughters, double epsilon) {}

  /** Takes how many daughters of a class make the next move at so many sites. */
  default void dealt(SequenceClass before, long sites, long daughters) {}

  /** Takes that move, once all daughters are dealt. */
  default void moved(Move move) {}

  /** Is called between the moves home and the moves away. */
  default void swapWrongLetters() {}

  /** Is called when those daughters have made all moves. */
  default void mutated() {}
}
