package org.replisome.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/**
 * A model to time, written {@code kind/N/L/mu}. The kinds are {@code peak} (the cull scheme at k =
 * 100), the same with two strands as {@code cells} (all mismatches repaired) or {@code lesions}
 * (nine in ten), and Wright–Fisher as {@code select} (multiplicative, s = 0.2), {@code weak} (s =
 * 0.001) or {@code drift} (neutral).
 */
record Workload(String kind, int population, long length, double mu) {
  static final double K = 100;
  private static final Map<String, Double> COSTS =
      Map.of("peak", 0.0, "cells", 0.0, "lesions", 0.0, "select", 0.2, "weak", 0.001, "drift", 0.0);
  private static final Map<String, Double> LESION_REPAIRS = Map.of("cells", 1.0, "lesions", 0.9);

  static Workload parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 4 || !COSTS.containsKey(parts[0])) {
      throw new IllegalArgumentException(
          text + " is not peak, cells, lesions, select, weak or drift and then /N/L/mu");
    }
    return new Workload(
        parts[0],
        (int) Double.parseDouble(parts[1]),
        (long) Double.parseDouble(parts[2]),
        Double.parseDouble(parts[3]));
  }

  boolean isCull() {
    return kind.equals("peak") || LESION_REPAIRS.containsKey(kind);
  }

  double s() {
    return COSTS.getOrDefault(kind, 0.0);
  }

  Scenario scenario(long seed) {
    ScenarioBuilder builder = Scenario.builder(seed);
    Optional.ofNullable(LESION_REPAIRS.get(kind)).ifPresent(builder::lesionRepair);
    return builder
        .population(population)
        .length(length)
        .mu(mu)
        .scheme(isCull() ? Scheme.CULL : Scheme.WRIGHT_FISHER)
        .landscape(isCull() ? Landscape.singlePeak(K) : Landscape.multiplicative(s()))
        .build();
  }

  /** Returns the same model as flags of {@code replisome run}. */
  List<String> flags() {
    List<String> flags = new ArrayList<>();
    flags.addAll(List.of("--population=" + population, "--length=" + length, "--mu=" + mu));
    flags.addAll(
        isCull()
            ? List.of("--k=" + K)
            : List.of("--scheme=wright-fisher", "--landscape=multiplicative", "--s=" + s()));
    Optional.ofNullable(LESION_REPAIRS.get(kind))
        .ifPresent(repair -> flags.add("--lesion-repair=" + repair));
    return flags;
  }
}
