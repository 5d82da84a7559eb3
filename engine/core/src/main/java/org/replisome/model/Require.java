package org.replisome.model;

import org.replisome.BadInputException;

/** Refuses parameters that do not go together, with a message for the user. */
final class Require {

  private Require() {}

  static void that(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }
}
