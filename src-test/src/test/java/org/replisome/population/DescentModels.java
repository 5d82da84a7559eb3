package org.replisome.population;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** Small models that between them reach every way in which descent is recorded. */
final class DescentModels {
  static final Map<String, Supplier<ScenarioBuilder>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("drift", () -> wrightFisher().length(600).mu(0.3).landscape(Landscape.neutral()));
    ALL.put(
        "masters return",
        () -> wrightFisher().length(2).mu(0.2).landscape(Landscape.singlePeak(1.5)));
    ALL.put("peak", () -> cull().length(600).mu(0.8).landscape(Landscape.singlePeak(2)));
    ALL.put(
        "other strand",
        () -> cull().master(Sequence.of("AAGTT")).mu(1).landscape(Landscape.singlePeak(2)));
    ALL.put("unfolding", () -> cull().length(24).mu(2).landscape(Landscape.neutral()).dt(0.6));
    ALL.put(
        "parents stay",
        () ->
            cull()
                .replication(Replication.CONSERVATIVE)
                .length(3)
                .mu(0.3)
                .landscape(Landscape.singlePeak(2))
                .dt(0.35));
    ALL.put(
        "dying out",
        () -> cull().length(3).mu(0.6).landscape(Landscape.multiplicative(0.3)).death(0.36));
    ALL.put(
        "bottleneck",
        () ->
            cull()
                .length(50)
                .mu(0.4)
                .landscape(Landscape.multiplicative(0.1))
                .populationFrom(8, 3)
                .populationFrom(12, 9)
                .muFrom(15, 1));
    ALL.put(
        "transfers",
        () ->
            cull()
                .population(12)
                .startSize(2)
                .transfer(3)
                .length(3)
                .mu(0.4)
                .landscape(Landscape.singlePeak(1.5)));
    ALL.put(
        "transfers, lazy",
        () ->
            cull()
                .transfer(2)
                .transferEvery(4)
                .length(600)
                .mu(0.5)
                .muFrom(3, 0.1)
                .period(5)
                .landscape(Landscape.singlePeak(2)));
    ALL.put(
        "transfers of generations",
        () ->
            wrightFisher()
                .transfer(2)
                .transferEvery(3)
                .length(4)
                .mu(0.3)
                .landscape(Landscape.singlePeak(1.5)));
    ALL.put(
        "a distribution of effects",
        () ->
            cull()
                .length(40)
                .mu(0.5)
                .transfer(3)
                .landscape(
                    Landscape.distributed(
                        DfeComponent.exponential(0.5, 0.2), DfeComponent.lethal(0.05))));
    ALL.put(
        "founders",
        () ->
            wrightFisher()
                .start(
                    List.of(
                        new Founder(Sequence.of("ACGTAC"), 3),
                        new Founder(Sequence.of("ACGTTT"), 4),
                        new Founder(Sequence.of("GCGTAC"), 1)))
                .mu(0.1)
                .landscape(Landscape.multiplicative(0.05)));
    ALL.put(
        "genes",
        () ->
            cull()
                .replication(Replication.CONSERVATIVE)
                .length(8)
                .mu(1)
                .landscape(Landscape.viabilityGene(2, Gene.of(1, 2)))
                .repairGene(Gene.of(4, 6), 0.3));
  }

  private DescentModels() {}

  private static ScenarioBuilder cull() {
    return Scenario.builder(16).population(8).steps(30);
  }

  private static ScenarioBuilder wrightFisher() {
    return cull().scheme(Scheme.WRIGHT_FISHER);
  }

  /** Gives a model's name and a body, for each that differs on it. */
  static Stream<Arguments> inEachBody() {
    return ALL.entrySet().stream()
        .flatMap(
            model ->
                Body.allFor(model.getValue().get()).stream()
                    .map(body -> Arguments.of(model.getKey(), body)));
  }
}
