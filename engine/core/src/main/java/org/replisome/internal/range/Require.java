package org.replisome.internal.range;

import org.replisome.BadInputException;

/** Refuses parameters that do not go together, with a message for the user. */
public final class Require {

  private Require() {}

  public static void that(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }
}
