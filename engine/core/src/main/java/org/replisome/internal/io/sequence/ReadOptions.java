package org.replisome.internal.io.sequence;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.replisome.internal.UserText;
import org.replisome.random.Streams;

/**
 * How sequence files are to be read.
 *
 * @param seed chooses letters for ambiguity codes
 * @param strict whether ambiguity codes and gaps are refused
 * @param notices is told what was assumed or changed
 */
public record ReadOptions(long seed, int alphabet, boolean strict, Consumer<String> notices) {
  /** Replicates take the branches from 0 up, and a random master takes −1. */
  private static final long AMBIGUITY_BRANCH = -2;

  SplittableRandom openStream() {
    return Streams.of(seed).branch(AMBIGUITY_BRANCH).open();
  }

  void notice(String file, String text) {
    notices.accept(UserText.message(file + ": " + text));
  }
}
