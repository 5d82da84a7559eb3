package org.replisome.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

class StrandClassesTest {
  private static final double K = 10;
  private static final double EPSILON = 0.15;

  @ParameterizedTest
  @CsvSource({
    "AAGTT, 4, 0",
    "GATTACA, 4, 0",
    "ACGCGT, 4, 0.3",
    "AAAAAA, 4, 0.3",
    "AATATTTAATA, 2, 0"
  })
  void theyAgreeWithAllSequencesInTimeAndAtTheEnd(String master, int alphabet, double s) {
    Theory theory =
        Theory.of(
            Scenario.builder(1)
                .master(Sequence.of(master))
                .alphabet(alphabet)
                .epsilon(EPSILON)
                .landscape(s == 0 ? Landscape.singlePeak(K) : Landscape.multiplicative(s))
                .build());
    Function<Method, List<Solution>> states =
        method ->
            List.of(
                theory.by(method).stationary().orElseThrow(),
                theory.by(method).at(0.7).orElseThrow().get(0));
    List<Solution> classes = states.apply(Method.STRAND_CLASSES);
    List<Solution> all = states.apply(Method.ALL_SEQUENCES);
    for (int i = 0; i < 2; i++) {
      assertThat(classes.get(i).classes()).containsExactly(all.get(i).classes(), within(1e-9));
    }
  }

  /** Iteration is the path of the paper's L = 101; here elimination can check it. */
  @ParameterizedTest
  @CsvSource({"AAAAATAAAAATAATAA, 0.05", "AAAAATAAAAATAATAA, 0.075", "AATATATTTTAATATATT, 0.2"})
  void iterationAndEliminationAgree(String master, double epsilon) {
    Scenario scenario =
        Scenario.builder(1)
            .master(Sequence.of(master))
            .alphabet(2)
            .epsilon(epsilon)
            .landscape(Landscape.singlePeak(K))
            .build();
    Setting setting = new Setting(scenario, false, false, 1e10);
    StrandClasses equations = new StrandClasses(setting, (int) setting.separation());
    assertThat(equations.describe(equations.iterate(equations.guess()), true).classes())
        .containsExactly(equations.describe(equations.stationary(), true).classes(), within(1e-10));
  }

  @Test
  void eachClassHoldsTheSequencesThatThePaperPutsInIt() {
    String master = "GATTACA";
    String partner = Letters.reverseComplement(master);
    Theory theory = theoryOf(master);
    Solution all = theory.by(Method.ALL_SEQUENCES).stationary().orElseThrow();
    Map<List<Integer>, Double> sums = new HashMap<>();
    for (String strand : MoleculesTest.allStrands(7)) {
      int[] counts = new int[3];
      for (int i = 0; i < 7; i++) {
        boolean wrong = strand.charAt(i) != master.charAt(i);
        boolean agree = master.charAt(i) == partner.charAt(i);
        counts[agree ? 0 : 1] += wrong ? 1 : 0;
        counts[2] += wrong && !agree && strand.charAt(i) != partner.charAt(i) ? 1 : 0;
      }
      sums.merge(
          List.of(counts[0], counts[1], counts[2]),
          all.fractionOf(Sequence.of(strand)) / 2,
          Double::sum);
    }
    Solution classes = theory.stationary().orElseThrow();
    sums.forEach(
        (key, sum) ->
            assertThat(classes.strandClass(key.get(0), key.get(1), key.get(2)))
                .isCloseTo(sum, within(1e-10)));
  }

  private static Theory theoryOf(String master) {
    return Theory.of(
        Scenario.builder(1)
            .master(Sequence.of(master))
            .epsilon(EPSILON)
            .landscape(Landscape.singlePeak(K))
            .build());
  }

  /** GATTACA has 7 sites, and its strands differ at 5. */
  @Test
  void theSolutionSatisfiesThePapersEightfoldSumAsPrinted() {
    Solution state = theoryOf("GATTACA").stationary().orElseThrow();
    assertThat(Letters.hamming("GATTACA", Letters.reverseComplement("GATTACA"))).isEqualTo(5);
    for (int s = 0; s <= 2; s++) {
      for (int ns = 0; ns <= 5; ns++) {
        for (int neither = 0; neither <= ns; neither++) {
          double loss =
              (rate(s, ns, neither) + state.meanFitness()) * state.strandClass(s, ns, neither);
          assertThat(births(state, s, ns, neither)).isCloseTo(loss, within(1e-12));
        }
      }
    }
  }

  private static double rate(int s, int ns, int neither) {
    return s == 0 && neither == 0 && (ns == 0 || ns == 5) ? K : 1;
  }

  private static double choose(int n, int k) {
    return (double) CombinatoricsUtils.binomialCoefficient(n, k);
  }

  private static double births(Solution state, int s, int ns, int t) {
    int bar = 5 - ns + t;
    double e = EPSILON / 2 / 3;
    double sum = 0;
    for (int code = 0; code < 9 * 6 * 6 * 6 * 6 * 6 * 6; code++) {
      int[] l = new int[8];
      for (int i = 0, rest = code; i < 8; rest /= i < 2 ? 3 : 6, i++) {
        l[i] = rest % (i < 2 ? 3 : 6);
      }
      // In order: 1S, 2S, 11NS, 12NS, bar 11NS, bar 12NS, 2NS, bar 2NS.
      if (l[0] > 2 - s
          || l[1] > s
          || l[2] + l[3] > 5 - ns
          || l[4] + l[5] > 5 - bar
          || l[6] + l[7] > t) {
        continue;
      }
      int kept = t - l[6] - l[7];
      int a = 5 - ns - l[2] - l[3];
      int b = 5 - bar - l[4] - l[5];
      double term = choose(l[0] + s - l[1], l[0]) * Math.pow(e, l[0]) * Math.pow(1 - e, s - l[1]);
      term *= choose(2 - s - l[0] + l[1], l[1]) * Math.pow(EPSILON / 2, l[1]);
      term *=
          choose(kept + l[2] + l[4], l[4]) * choose(kept + l[2], l[2]) * Math.pow(1 - 2 * e, kept);
      term *= choose(a + l[6] + l[5], l[5]) * choose(a + l[6], l[6]);
      term *= choose(b + l[3] + l[7], l[7]) * choose(b + l[3], l[3]);
      term *= Math.pow(e, l[2] + l[3] + l[4] + l[5] + l[6] + l[7]) * Math.pow(2, l[6] + l[7]);
      term *= Math.pow(1 - EPSILON / 2, 7 - s - t - l[0] - l[2] - l[4] - l[3] - l[5]);
      int[] from = {s + l[0] - l[1], ns + l[2] + l[3] - l[5] - l[6], kept + l[2] + l[4]};
      sum +=
          2 * term * rate(from[0], from[1], from[2]) * state.strandClass(from[0], from[1], from[2]);
    }
    return sum;
  }

  @Test
  void atInfiniteLengthTheySatisfyThePapersLimitEquations() {
    double mu = 0.9;
    Scenario scenario = Scenario.builder(1).mu(mu).landscape(Landscape.singlePeak(K)).build();
    Solution state = Theory.of(scenario).atInfiniteLength().stationary().orElseThrow();
    for (int code = 0; code < 27; code++) {
      int[] to = {code % 3, code / 3 % 3, code / 9};
      double births = 0;
      for (int jump = 0; jump < 27; jump++) {
        int[] by = {jump % 3, jump / 3 % 3, jump / 9};
        double term = 2 * Math.exp(-mu / 2) * Math.pow(2, by[2]) * (jump == code ? K : 1);
        for (int count : by) {
          term *= Math.pow(mu / 8, count) / CombinatoricsUtils.factorial(count);
        }
        births +=
            term * state.strandClass(to[0] - by[0], to[1] - by[1] + to[2] - by[2], to[2] - by[2]);
      }
      double loss =
          ((code == 0 ? K : 1) + state.meanFitness())
              * state.strandClass(to[0], to[1] + to[2], to[2]);
      assertThat(births).isPositive().isCloseTo(loss, within(1e-12));
    }
  }
}
