package org.replisome.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Carries a failure from the thread that caught it to the one that waits for it. */
public final class Failures {
  private Failures() {}

  /** Throws a failure, if there is one; an {@link IOException} as an unchecked one. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof IOException known) {
      throw new UncheckedIOException(known);
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
