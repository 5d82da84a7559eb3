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

  /**
   * Taking a loop up costs about what it saves on this many words, so a shorter job never tries.
   */
  private static final long PATIENCE_WORDS = 1 << 23;

  private final int ration;
  private long words;
  private boolean done;
  private long nextTurn = System.nanoTime();

  WarmUp(int wordsPerRound, boolean done) {
    this.ration = 2 * wordsPerRound;
    this.done = done;
  }

  /** Returns where the vector loop's part of a block ends; at its start if it has none. */
  int split(int from, int to) {
    if (done) {
      return to;
    }
    words += to - from;
    return words < PATIENCE_WORDS || to - from < ration || System.nanoTime() - nextTurn < 0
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
}
