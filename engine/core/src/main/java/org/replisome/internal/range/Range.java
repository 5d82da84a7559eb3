package org.replisome.internal.range;

import java.util.function.DoublePredicate;
import org.replisome.BadInputException;

/**
 * The values that a parameter may take. None holds NaN.
 *
 * @param meaning what the value is, if a refusal should say so
 * @param wording the range in words, to follow "must be"
 */
public record Range(String meaning, String wording, DoublePredicate test) {
  public static final double GREATEST_RATE = 1e100;

  public static final Range PROBABILITY =
      new Range("a probability", "from 0 to 1", x -> x >= 0 && x <= 1);
  public static final Range RATE =
      new Range("a replication rate", "from 0 to 1e100", x -> x >= 0 && x <= GREATEST_RATE);
  public static final Range PEAK_RATE =
      new Range(
          "the master's replication rate",
          "from 1e-100 to 1e100",
          x -> x >= 1e-100 && x <= GREATEST_RATE);
  public static final Range COST =
      new Range("the cost of one difference", "at least 0 and below 1", x -> x >= 0 && x < 1);
  public static final Range EPISTASIS =
      new Range("", "above 0 and at most 10", x -> x > 0 && x <= 10);
  public static final Range SCALE = new Range("", "from -1e6 to 1e6", x -> Math.abs(x) <= 1e6);
  public static final Range TRANSITION_RATIO =
      new Range("", "from 0 to 1e12", x -> x >= 0 && x <= 1e12);
  public static final Range ALPHABET = new Range("", "4 or 2", x -> x == 4 || x == 2);
  public static final Range POSITIVE = new Range("", "above 0", x -> x > 0);
  public static final Range PRECISION =
      new Range("", "above 0 and at most 0.5, such as 0.005", x -> x > 0 && x <= 0.5);
  public static final Range LENGTH = between(1, 1L << 32);
  public static final Range DISTANCE = between(0, 1L << 32);
  public static final Range POPULATION = between(1, 1_000_000_000_000_000L);
  public static final Range ORGANISMS = between(1, 2_000_000_000);
  public static final Range STEPS = between(1, 1_000_000_000_000L);
  public static final Range REPLICATES = between(1, 1_000_000_000);
  public static final Range CHROMOSOMES = between(1, 64);
  public static final Range THREADS = between(1, 4096);

  /** Returns the whole numbers from one to another, which must be under 2^53. */
  public static Range between(long least, long most) {
    return new Range(
        "", "from " + least + " to " + most, x -> x >= (double) least && x <= (double) most);
  }

  public boolean holds(double value) {
    return test.test(value);
  }

  /** Returns a value, or refuses it under a name. */
  public double check(String name, double value) {
    if (!holds(value)) {
      throw refusal(name, value);
    }
    return value;
  }

  /** Returns a count, or refuses it under a name. */
  public long check(String name, long value) {
    if (!holds((double) value)) {
      throw refusal(name, value);
    }
    return value;
  }

  private BadInputException refusal(String name, Number value) {
    String what = meaning.isEmpty() ? name : name + " is " + meaning + ", and";
    return new BadInputException(what + " must be " + wording + ", not " + value + ".");
  }
}
