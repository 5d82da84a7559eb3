package org.replisome.model;

import org.replisome.BadInputException;

/** Checks that refuse a value with a message for the user. None lets NaN through. */
final class Require {
  static final double GREATEST_RATE = 1e100;

  private Require() {}

  static void that(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }

  static double probability(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new BadInputException(
          name + " is a probability, and must be from 0 to 1, not " + value + ".");
    }
    return value;
  }

  static double rate(String name, double value) {
    if (!(value >= 0 && value <= GREATEST_RATE)) {
      throw new BadInputException(
          name + " is a replication rate, and must be from 0 to 1e100, not " + value + ".");
    }
    return value;
  }

  static long within(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(
          name + " must be from " + least + " to " + most + ", not " + value + ".");
    }
    return value;
  }
}
