package org.replisome.theory;

import java.math.BigInteger;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/** Double-stranded molecules: how many there are, and how one gives another. */
public final class Molecules {
  private Molecules() {}

  /**
   * Counts the molecules whose two strands differ at so many sites; palindromes differ at none.
   *
   * @param alphabet any even number of letters
   */
  public static BigInteger count(int length, int separation, int alphabet) {
    check(length, alphabet);
    if (separation < 0 || separation > length || (length - separation) % 2 != 0) {
      return BigInteger.ZERO;
    }
    // Sites face each other in pairs, which agree or differ together; a middle site always differs.
    int pairs = length / 2;
    int differing = separation / 2;
    BigInteger strands = BigInteger.valueOf(alphabet).pow(length - pairs);
    for (int i = 0; i < differing; i++) {
      BigInteger ways = BigInteger.valueOf((long) (pairs - i) * (alphabet - 1));
      strands = strands.multiply(ways).divide(BigInteger.valueOf(i + 1L));
    }
    return separation == 0 ? strands : strands.shiftRight(1);
  }

  /** Counts all molecules of a length. */
  public static BigInteger count(int length, int alphabet) {
    check(length, alphabet);
    return BigInteger.valueOf(alphabet).pow(length).add(count(length, 0, alphabet)).shiftRight(1);
  }

  private static void check(int length, int alphabet) {
    if (length < 1 || alphabet < 2 || alphabet % 2 != 0) {
      throw new BadInputException(
          "Molecules need a length of at least 1 and an even number of letters, not %s and %s."
              .formatted(length, alphabet));
    }
  }

  /**
   * Returns the probability that a given one of a parent's daughters is a certain genome, after the
   * strands part, a new one is made, and mismatches are repaired. The scenario gives ε, λ, the
   * alphabet, any bias and the kind of replication; a repair gene plays no part.
   */
  public static double probability(Sequence parent, Sequence daughter, Scenario scenario) {
    if (parent.length() != daughter.length()) {
      throw new BadInputException("A parent and her daughter must be of one length.");
    }
    double[] changes = changes(scenario, scenario.epsilon());
    double direct = strandProbability(parent, daughter, changes);
    Sequence partner = daughter.reverseComplement(Kernels.auto());
    boolean oneWay = scenario.replication() == Replication.CONSERVATIVE || partner.equals(daughter);
    return oneWay ? direct : direct + strandProbability(parent, partner, changes);
  }

  private static double strandProbability(Sequence from, Sequence to, double[] changes) {
    double probability = 1;
    for (long site = 0; site < from.length(); site++) {
      probability *= changes[from.letter(site) ^ to.letter(site)];
    }
    return probability;
  }

  /** Returns the probability of each XOR of a parent's letter with her daughter's. */
  static double[] changes(Scenario scenario, double epsilon) {
    double p = scenario.changeProbability(epsilon);
    if (scenario.alphabet() == 2) {
      return new double[] {1 - p, 0, p, 0};
    }
    double transversion = p / (2 * scenario.transitionRatio() + 2);
    return new double[] {1 - p, p - 2 * transversion, transversion, transversion};
  }

  /** Returns the commonest separation of a random strand from its partner. */
  static long typicalSeparation(long length, int alphabet) {
    long pairs = length / 2;
    return 2 * Math.min(pairs, (pairs + 1) * (alphabet - 1) / alphabet) + length % 2;
  }
}
