package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

/**
 * Counts how many of each search's intervals, over seeds 1 to 100, hold the exact value. With a
 * true coverage of 95%, fewer than 82 has a probability under one in a million. Those tagged {@code
 * long} run only with {@code mvn verify -Dtest.packaged=long}.
 */
class CoverageTest {
  private static final String CLASSES = "--engine classes --length infinite ";
  private static final String GENES = "--k 10 --viability-gene 1-500 --repair-gene 501-1000 ";

  private static List<JsonNode> results(String flags) {
    return IntStream.rangeClosed(1, 100)
        .parallel()
        .mapToObj(seed -> Run.of("threshold --json --threads 1 " + flags, "--seed", seed).json())
        .toList();
  }

  private static void check(List<JsonNode> results, String place, double exact, String title) {
    int covered = 0;
    int ifBiased = 0;
    for (JsonNode result : results) {
      double low = result.at(place + "/low").asDouble(Double.NaN);
      double high = result.at(place + "/high").asDouble(Double.NaN);
      double shift = (high - low) / 2;
      covered += low <= exact && exact <= high ? 1 : 0;
      ifBiased += low + shift <= exact && exact <= high + shift ? 1 : 0;
    }
    System.out.println(
        title + ": " + covered + " of 100 intervals cover, " + ifBiased + " if biased");
    assertThat(covered).isGreaterThanOrEqualTo(82);
    assertThat(ifBiased).as("with a planted bias of one half-width").isLessThan(82);
  }

  private static void check(String flags, double exact) {
    check(results(flags), "/points/0", exact, flags);
  }

  /**
   * A lone master survives a step with probability q, so half are lost by step T where q^T = 1/2.
   */
  @Test
  @Tag("slow")
  void ofTheLossPoint() {
    check(
        "--definition loss --population 1 --length 50 --steps 5 --precision 0.1 --k 1e9",
        2 * (1 - Math.pow(0.5, 1 / (5 * 50.0))));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "--k 10 --population 1e4 --length 1e6 --precision 0.1, 1.195673644e-6",
    CLASSES + "--precision 0.0001, 1.366393699",
    CLASSES + "--scheme wright-fisher --k 1e4 --precision 0.001, 9.210340372",
    CLASSES + "--definition extinction --death 0.2 --precision 0.0001, 0.940007258"
  })
  void ofTheQuickSearches(String flags, double exact) {
    check(flags, exact);
  }

  @ParameterizedTest
  @Tag("long")
  @CsvSource({
    "--definition extinction --death 0.2 --length 1e6, 0.940007037e-6",
    CLASSES + "--definition extinction --death 0.3 --s 0.2 --replication conservative, 0.847297860",
    CLASSES + GENES + "--mu 1, 0.5",
    "--engine classes --length 1000 --k 10 --precision 0.001, 0.001195608303",
    CLASSES + GENES + "--repair-failure 0.2 --group repairer, 5.978370008",
    CLASSES + GENES + "--repair-failure 0.8, 2.391348003",
    CLASSES + "--peak master:10:1, 1.195674002",
    CLASSES
        + GENES
        + "--repair-failure 1 --definition loss --population 1 --steps 5 --precision 0.1 --dt 0.1, 0.554517744"
  })
  void ofTheOthers(String flags, double exact) {
    check(flags, exact);
  }

  @Test
  @Tag("long")
  void ofOrganismsUnderConservativeReplication() {
    check(
        "--k 10 --population 1e4 --length 1e6 --precision 0.1 --replication conservative",
        2.302582442e-6);
  }

  @Test
  @Tag("long")
  void ofTheLawOfLifetimes() {
    List<JsonNode> results =
        results(CLASSES + "--definition scaling --populations 1e3,1e4,1e5,1e6 --precision 0.02");
    assertAll(
        () -> check(results, "/finite_size/mu_crit", 1.366393699, "mu"),
        () -> check(results, "/finite_size/lifetime_exponent", 0.5, "a"),
        () -> check(results, "/finite_size/window_exponent", 0.5, "b"));
  }
}
