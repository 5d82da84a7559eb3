package org.replisome.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** Checks a builder's values against each other, and fills in those that were left out. */
final class GivenValues {
  private GivenValues() {}

  static long lengthOf(ScenarioBuilder given, @Nullable Sequence master) {
    Require.that(
        given.master == null || given.length == null,
        "A given master has its own length. Leave out --length.");
    long length = Objects.requireNonNullElse(given.length, master == null ? 101 : master.length());
    for (Founder founder : given.founders) {
      if (founder.genome().length() != length) {
        throw new BadInputException(
            "--start has a genome of %s bases, but the master has %s. Give sequences of one length."
                .formatted(founder.genome().length(), length));
      }
    }
    return Range.LENGTH.check("--length", length);
  }

  static long nominalLength(ScenarioBuilder given) {
    Require.that(
        given.master == null && given.length == null && given.founders.isEmpty(),
        "--length infinite has no sequences. Leave out --master, --sequence and --start.");
    Require.that(
        given.schedule.epsilon.isEmpty(),
        "--epsilon has no meaning at --length infinite. Use --mu.");
    long end = given.repairGene == null ? 0 : given.repairGene.to();
    for (Landscape landscape : given.schedule.landscape.values()) {
      end = Math.max(end, landscape.gene().map(Gene::to).orElse(0L));
    }
    return end == 0 ? Sequence.MAX_LENGTH : Range.LENGTH.check("A gene's last site", end);
  }

  static int alphabetOf(ScenarioBuilder given) {
    Range.ALPHABET.check("--alphabet", given.alphabet);
    if (given.alphabet == 2) {
      Require.that(
          given.master == null || given.master.usesTwoLetters(),
          "--alphabet 2 has only A and T, but the master has G or C. Use --alphabet 4.");
      Require.that(
          given.founders.stream().allMatch(founder -> founder.genome().usesTwoLetters()),
          "--alphabet 2 has only A and T, but the first population has G or C. Use --alphabet 4.");
    }
    return (int) given.alphabet;
  }

  static List<Epoch> epochsOf(ScenarioBuilder given, long length) {
    Require.that(
        given.schedule.death.isEmpty() || given.scheme == Scheme.CULL,
        "--death has no effect under --scheme wright-fisher, where all parents die each step."
            + " Leave it out, or use --scheme cull.");
    long first = 0;
    for (Founder founder : given.founders) {
      first = Range.POPULATION.check("The size of the first population", first + founder.count());
    }

    double epsilon = given.infiniteLength ? 0.808 / length : 0.008;
    Epoch defaults =
        new Epoch(1, epsilon, Landscape.singlePeak(100), first == 0 ? 10_000 : first, 0);
    List<Epoch> epochs = given.schedule.epochs(length, given.infiniteLength, defaults);
    Require.that(
        first <= epochs.get(0).populationSize(),
        "--start has "
            + first
            + " organisms, more than --population allows. Raise it, or leave it out.");
    return epochs;
  }

  static double transitionRatioOf(ScenarioBuilder given) {
    if (given.transitionRatio == null) {
      return 0.5;
    }
    Require.that(
        given.alphabet == 4,
        "--transition-ratio has no effect on two letters. Leave it out, or use --alphabet 4.");
    return Range.TRANSITION_RATIO.check("--transition-ratio", given.transitionRatio);
  }

  /** Returns the size of the first population. */
  static long startSizeOf(ScenarioBuilder given, long cap) {
    if (given.startSize == null) {
      return given.founders.isEmpty()
          ? cap
          : given.founders.stream().mapToLong(Founder::count).sum();
    }
    Require.that(
        given.founders.isEmpty(),
        "--start-size and --start both set the first population. Give only one.");
    return withinPopulation("--start-size", given.startSize, cap);
  }

  static long transferOf(ScenarioBuilder given, long greatestCap) {
    return given.transfer == null ? 0 : withinPopulation("--transfer", given.transfer, greatestCap);
  }

  static long transferEveryOf(ScenarioBuilder given) {
    if (given.transferEvery == null) {
      return 0;
    }
    Require.that(
        given.transfer != null,
        "--transfer-every has no effect without --transfer. Add that, or leave it out.");
    return Range.STEPS.check("--transfer-every", given.transferEvery);
  }

  private static long withinPopulation(String flag, long size, long cap) {
    Require.that(
        size >= 1 && size <= cap,
        "%s must be from 1 to the population (%s), not %s.".formatted(flag, cap, size));
    return size;
  }

  static Replication replicationOf(ScenarioBuilder given) {
    if (given.scheme == Scheme.CULL) {
      return Objects.requireNonNullElse(given.replication, Replication.SEMICONSERVATIVE);
    }
    Require.that(
        given.replication != Replication.SEMICONSERVATIVE,
        "--scheme wright-fisher destroys no parent by dividing, so it is conservative only."
            + " Use --scheme cull for semiconservative replication.");
    return Replication.CONSERVATIVE;
  }

  static @Nullable Double dtOf(ScenarioBuilder given, double maxRate) {
    if (given.dt != null) {
      Require.that(
          given.scheme == Scheme.CULL,
          "--dt has no effect under --scheme wright-fisher, whose step is a generation."
              + " Leave it out, or use --scheme cull.");
      double most = Double.isFinite(maxRate) ? 1 / maxRate : Double.MAX_VALUE;
      Require.that(
          given.dt > 0 && given.dt <= most,
          "--dt must be above 0 and at most %s, at which the fastest genome replicates every step, not %s."
              .formatted(most, given.dt));
    }
    return given.dt;
  }

  static double repairFidelityOf(ScenarioBuilder given, Replication replication) {
    if (given.repairFidelity == null) {
      return 0.5;
    }
    Require.that(
        replication == Replication.SEMICONSERVATIVE,
        "--repair-fidelity has no effect on conservative replication, which has no mismatch to"
            + " repair. Leave it out, or use semiconservative replication.");
    return Range.PROBABILITY.check("--repair-fidelity", given.repairFidelity);
  }

  static List<Tally> talliesOf(List<Epoch> epochs, @Nullable Gene repairGene) {
    Set<Tally> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Tally> tallies = new ArrayList<>(repairGene == null ? List.of() : List.of(repairGene));
    for (Epoch epoch : epochs) {
      tallies.addAll(epoch.landscape().tallies());
    }
    return tallies.isEmpty() ? List.of() : tallies.stream().filter(seen::add).toList();
  }

  static @Nullable TwoStrands twoStrandsOf(
      ScenarioBuilder given, long length, Replication replication) {
    if (given.twoStrandsBy == null) {
      return null;
    }
    Require.that(
        replication == Replication.SEMICONSERVATIVE,
        given.twoStrandsBy
            + " needs two strands, and conservative replication copies only one. Leave it out, or use semiconservative replication under --scheme cull.");
    List<Long> lengths = given.chromosomeLengths;
    if (lengths.isEmpty()) {
      long count = Range.CHROMOSOMES.check("--chromosomes", given.chromosomes);
      Require.that(
          count <= length,
          "--chromosomes must be at most the length (" + length + "), not " + count + ".");
      lengths =
          LongStream.range(0, count)
              .mapToObj(i -> (i + 1) * length / count - i * length / count)
              .toList();
    }
    TwoStrands cells =
        new TwoStrands(
            lengths,
            given.lesionRepair,
            given.lesionsTolerated,
            given.segregation,
            given.stemCells);
    long total = cells.start(lengths.size());
    Require.that(
        total == length,
        "The chromosomes have %s bases in all, but the master has %s.".formatted(total, length));
    return cells;
  }
}
