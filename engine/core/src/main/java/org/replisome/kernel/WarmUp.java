package org.replisome.kernel;

/**
 * Rations a vector loop until the JIT has compiled it. Before that it is hundreds of times slower
 * than the scalar loop, so it gets just two rounds of a block, and a fifth of the time: enough to
 * be taken up.
 *
 * <p>The fields are racy on purpose: they decide only which of two equal computations is done.
 */
final class WarmUp {
  /** Two rounds take many times this long while their vectors are still objects. */
  private static final long COMPILED_NANOS = 300;

  /** A turn that was held up, as by a collection, must not put off the next for long. */
  private static final long LONGEST_REST_NANOS = 1_000_000;

  private final long patience;

  private final int ration;
  private long words;
  private boolean done;
  private long nextTurn = System.nanoTime();

  /** Takes the words on which the loop saves what taking it up costs. A shorter job never tries. */
  WarmUp(int wordsPerRound, long patience, boolean done) {
    this.patience = patience;
    this.ration = 2 * wordsPerRound;
    this.done = done;
  }

  /** Returns where the vector loop's part of a block ends; at its start if it has none. */
  int split(int from, int to) {
    if (done) {
      return to;
    }
    words += to - from;
    return words < patience || to - from < ration || System.nanoTime() - nextTurn < 0
        ? from
        : from + ration;
  }

  long start() {
    return done ? 0 : System.nanoTime();
  }

  void stop(long start) {
    if (!done) {
      long now = System.nanoTime();
      nextTurn = now + Math.min(LONGEST_REST_NANOS, 4 * (now - start));
      if (now - start < COMPILED_NANOS) {
        done = true;
      }
    }
  }

  boolean isDone() {
    return done;
  }
}
