package org.replisome.theory;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.CombinatoricsUtils;
import org.replisome.model.Landscape;

/**
 * The equations of the paper's Appendix A. A class counts a strand's wrong letters where the
 * master's strands agree (s = l_S), and where they differ, its letters of the other strand (b) and
 * of neither (c). So l_NS = b + c, and l̄_NS is the separation less b.
 *
 * <p>The paper's eightfold sum is applied as a Poisson number of rounds, each of which draws the
 * letter at one random site anew. That is the same operator, with eight neighbours a class.
 */
final class StrandClasses extends Equations {
  private static final double MOST_CLASSES = 6e5;
  private static final double MOST_ROUNDS = 200;

  private final int length;
  private final int separation;
  private final int letters;
  private final CountLaw rounds;

  /** For each c, the place of class (0, 0, c) in a plane of one s. */
  private final int[] starts;

  private final int plane;

  StrandClasses(Setting setting, int separation) {
    super(setting, (int) size(setting, separation));
    this.length = (int) setting.length();
    this.separation = separation;
    this.letters = setting.scenario().alphabet();
    this.rounds = CountLaw.poisson(meanRounds(setting), Integer.MAX_VALUE);
    this.starts = new int[letters == 2 ? 2 : separation + 2];
    for (int c = 1; c < starts.length; c++) {
      starts[c] = starts[c - 1] + separation - c + 2;
    }
    this.plane = starts[starts.length - 1];
    double[] byDistance =
        IntStream.rangeClosed(0, length).mapToDouble(setting.landscape()::rate).toArray();
    forEachClass(
        (i, s, b, c) -> {
          distances[i] = (long) s + Math.min(b + c, separation - b);
          rates[i] = byDistance[(int) distances[i]];
        });
  }

  private static double size(Setting setting, long separation) {
    double neithers = setting.scenario().alphabet() == 2 ? 1 : separation / 2.0 + 1;
    return (setting.length() - separation + 1.0) * (separation + 1) * neithers;
  }

  private static double meanRounds(Setting setting) {
    int letters = setting.scenario().alphabet();
    return -setting.length() * StrictMath.log1p(-setting.change() * letters / (letters - 1));
  }

  static boolean fits(Setting setting) {
    return setting.length() <= 2000
        && meanRounds(setting) <= MOST_ROUNDS
        && size(setting, setting.separation()) <= Math.min(MOST_CLASSES, setting.work() / 1000);
  }

  private interface Visitor {
    void visit(int index, int s, int b, int c);
  }

  private void forEachClass(Visitor visitor) {
    for (int s = 0; s <= length - separation; s++) {
      for (int c = 0; c < starts.length - 1; c++) {
        for (int b = 0; b <= separation - c; b++) {
          visitor.visit(index(s, b, c), s, b, c);
        }
      }
    }
  }

  private int index(int s, int b, int c) {
    return s * plane + starts[c] + b;
  }

  @Override
  double[] mutate(double[] parents) {
    double[] daughters = new double[parents.length];
    double[] now = parents;
    double[] next = new double[parents.length];
    for (int round = 0; round <= rounds.last(); round++) {
      double weight = rounds.at(round);
      for (int i = 0; i < now.length; i++) {
        daughters[i] += weight * now[i];
      }
      Arrays.fill(next, 0);
      for (int s = 0; s <= length - separation; s++) {
        for (int c = 0; c < starts.length - 1; c++) {
          redraw(now, next, s, c);
        }
      }
      double[] spare = now;
      now = next;
      next = spare;
    }
    return daughters;
  }

  private void redraw(double[] from, double[] to, int s, int c) {
    int right = length - separation - s;
    int neither = letters - 2;
    for (int b = 0; b <= separation - c; b++) {
      int i = index(s, b, c);
      int a = separation - b - c;
      double each = from[i] / ((double) length * letters);
      to[i] += each * (right + s * (letters - 1) + a + b + c * neither);
      move(to, i + plane, each, right * (letters - 1));
      move(to, i - plane, each, s);
      move(to, i + 1, each, a);
      move(to, i - 1, each, b);
      int up = index(s, b, c + 1);
      move(to, up, each, a * neither);
      move(to, up - 1, each, b * neither);
      int down = c == 0 ? 0 : index(s, b, c - 1);
      move(to, down, each, c);
      move(to, down + 1, each, c);
    }
  }

  private static void move(double[] to, int index, double each, int ways) {
    if (ways > 0) {
      to[index] += each * ways;
    }
  }

  @Override
  double cost() {
    return 10.0 * rates.length * (rounds.last() + 1);
  }

  /**
   * Spreads the Hamming classes' solution around both strands. On the single peak below the
   * threshold that is the solution itself, once the master is credited with what flows in from its
   * other strand.
   */
  @Override
  double[] guess() {
    Landscape landscape = setting.landscape();
    HammingClasses hamming = new HammingClasses(setting, length);
    double k = landscape.rate(0);
    double rest = landscape.rate(1);
    if (landscape.flatFrom() == 1 && k > rest && separation > 0) {
      double strands = StrictMath.exp(logStrandsAt(separation));
      UnivariateFunction excess =
          credit -> {
            hamming.rates[0] = k + (k - rest) * credit;
            double[] x = hamming.stationary();
            return credit - (x[0] > 0 ? Math.min(1, x[separation] / strands / x[0]) : 0);
          };
      hamming.rates[0] =
          k + (k - rest) * new BrentSolver(1e-15, 1e-16).solve(200, excess, 0, 1, 1e-30);
    }
    double[] classes = hamming.stationary();
    double[] x = new double[rates.length];
    double[] logFactorial = new double[length + 1];
    Arrays.setAll(logFactorial, n -> Gamma.logGamma(n + 1.0));
    double[] logStrands =
        IntStream.rangeClosed(0, length).mapToDouble(this::logStrandsAt).toArray();
    double logWrong = StrictMath.log(letters - 1.0);
    double logNeither = letters == 2 ? 0 : StrictMath.log(letters - 2.0);
    int agreeing = length - separation;
    forEachClass(
        (i, s, b, c) -> {
          double log =
              logFactorial[agreeing] - logFactorial[s] - logFactorial[agreeing - s] + s * logWrong;
          log += logFactorial[separation] - logFactorial[b] - logFactorial[c] + c * logNeither;
          log -= logFactorial[separation - b - c] + logStrands[s + b + c];
          double share = classes[s + b + c] * StrictMath.exp(log);
          x[i] += share;
          x[index(s, separation - b - c, c)] += share;
        });
    return normalise(x);
  }

  private double logStrandsAt(int distance) {
    return CombinatoricsUtils.binomialCoefficientLog(length, distance)
        + distance * StrictMath.log(letters - 1.0);
  }

  /** A course follows each molecule as one strand; the paper gives half of its share to each. */
  @Override
  Solution describe(double[] x, boolean stationary) {
    return new Solution(
            Method.STRAND_CLASSES, meanFitness(x), meanDistance(x), byDistance(x, length), Map.of())
        .withStrandClasses(
            (s, b, c) ->
                s > length - separation || c >= starts.length - 1 || (long) b + c > separation
                    ? 0
                    : (x[index(s, b, c)] + x[index(s, separation - b - c, c)]) / 2);
  }
}
