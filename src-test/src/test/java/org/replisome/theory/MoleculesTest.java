package org.replisome.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.twin.Twin;

class MoleculesTest {
  static List<String> allStrands(int length) {
    List<String> strands = List.of("");
    for (int i = 0; i < length; i++) {
      strands =
          strands.stream().flatMap(s -> Stream.of(s + "A", s + "C", s + "G", s + "T")).toList();
    }
    return strands;
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2", "9, 2", "10, 2", "1, 4", "6, 4", "7, 4", "4, 6", "5, 6", "3, 10"})
  void theCountsAreThoseOfEnumeration(int length, int alphabet) {
    long[] counts = new long[length + 1];
    for (int strand = 0; strand < Math.pow(alphabet, length); strand++) {
      int[] letters = new int[length];
      for (int i = 0, rest = strand; i < length; i++, rest /= alphabet) {
        letters[i] = rest % alphabet;
      }
      int[] partner = new int[length];
      Arrays.setAll(partner, i -> (letters[length - 1 - i] + alphabet / 2) % alphabet);
      if (Arrays.compare(letters, partner) <= 0) {
        counts[(int) IntStream.range(0, length).filter(i -> letters[i] != partner[i]).count()]++;
      }
    }
    for (int separation = 0; separation <= length; separation++) {
      assertThat(Molecules.count(length, separation, alphabet)).isEqualTo(counts[separation]);
    }
    assertThat(Molecules.count(length, alphabet)).isEqualTo(Arrays.stream(counts).sum());
  }

  private static Scenario oneParent(String parent, double epsilon, double fidelity) {
    return Scenario.builder(1)
        .start(List.of(new Founder(Sequence.of(parent), 1)))
        .population(2)
        .landscape(Landscape.neutral())
        .epsilon(epsilon)
        .repairFidelity(fidelity)
        .transitionRatio(fidelity == 0.5 ? 0.5 : 3)
        .build();
  }

  @ParameterizedTest
  @CsvSource({"AAG, 0.5", "ACGT, 0.5", "GATT, 0.2"})
  void aDaughterIsEachMoleculeAsOftenAsInTheTwin(String parent, double fidelity) {
    List<String> molecules =
        allStrands(parent.length()).stream()
            .filter(s -> s.compareTo(Letters.reverseComplement(s)) <= 0)
            .toList();
    Scenario scenario = oneParent(parent, 0.6, fidelity);
    Random random = new Random(1);
    long[] counts = new long[molecules.size()];
    for (int i = 0; i < 100_000; i++) {
      Twin twin = new Twin(scenario, random);
      twin.step();
      for (String daughter : twin.genomes()) {
        counts[
            Math.max(
                molecules.indexOf(daughter),
                molecules.indexOf(Letters.reverseComplement(daughter)))]++;
      }
    }
    Function<Scenario, IntToDoubleFunction> law =
        model ->
            i -> Molecules.probability(Sequence.of(parent), Sequence.of(molecules.get(i)), model);
    assertThat(Evidence.fit(counts, law.apply(scenario))).isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.fit(counts, law.apply(oneParent(parent, 0.63, fidelity))))
        .isLessThan(Evidence.ALARM);
  }
}
