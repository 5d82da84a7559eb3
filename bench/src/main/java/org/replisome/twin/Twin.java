package org.replisome.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.EffectSum;
import org.replisome.model.Epoch;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Genotype;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.model.Tally;

/**
 * The model as Appendix B of the paper tells it, with no shortcut: two strands, a draw a base, and
 * the three stages of replication. It shares no sampler, kernel or store with the engine.
 */
public final class Twin {
  private static final String LETTERS = "AGTC";

  /** {@code partner[i]} lies opposite {@code strand[i]}, so it is read from its other end. */
  @SuppressWarnings("ArrayRecordComponent") // Organisms are never compared.
  private record Organism(byte[] strand, byte[] partner, int distance) {}

  private final Scenario scenario;
  private final Random random;
  private final byte[] master;
  private List<Organism> organisms = new ArrayList<>();
  private Epoch epoch;
  private long step;
  private long replications;

  /** Starts with the scenario's first population. */
  public Twin(Scenario scenario, Random random) {
    this.scenario = scenario;
    this.random = random;
    this.epoch = scenario.epochs().get(0);
    this.master = codes(scenario.master());
    List<Founder> masters = List.of(new Founder(scenario.master(), scenario.startSize()));
    for (Founder founder : scenario.founders().isEmpty() ? masters : scenario.founders()) {
      byte[] strand = codes(founder.genome());
      organisms.addAll(
          Collections.nCopies((int) founder.count(), organism(strand, paired(strand))));
    }
  }

  private static byte[] codes(Sequence sequence) {
    String letters = sequence.toString();
    byte[] codes = new byte[letters.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) LETTERS.indexOf(letters.charAt(i));
    }
    return codes;
  }

  /** Advances by one step. */
  public void step() {
    Timeline.transfer(scenario, step, organisms, random);
    epoch = Timeline.epochAt(scenario, ++step);
    organisms = scenario.scheme() == Scheme.CULL ? cull(die(replicate())) : nextGeneration();
  }

  private List<Organism> replicate() {
    double dt = scenario.dt();
    if (scenario.dtFollowsThePopulation()) {
      dt = 1 / Math.max(greatestRate(), rate(organism(master, paired(master))));
    }
    List<Organism> next = new ArrayList<>();
    for (Organism parent : organisms) {
      if (random.nextDouble() >= rate(parent) * dt) {
        next.add(parent);
        continue;
      }
      replications++;
      if (scenario.replication() == Replication.CONSERVATIVE) {
        next.add(parent);
        next.add(copy(parent));
      } else {
        // The first stage: the strands separate.
        next.add(daughterOf(parent.strand, epsilon(parent)));
        next.add(daughterOf(reversed(parent.partner), epsilon(parent)));
      }
    }
    return next;
  }

  private double epsilon(Organism parent) {
    Gene gene = scenario.repairGene().orElse(null);
    boolean repairs = gene != null && gene.isIntactIn(genotype(parent));
    return repairs ? epoch.epsilon() * scenario.repairFailure() : epoch.epsilon();
  }

  private Organism daughterOf(byte[] template, double epsilon) {
    // The second stage: a new strand is made, with mismatches.
    byte[] old = template.clone();
    byte[] made = withErrors(paired(template), epsilon);
    // The third stage: repair settles each mismatch for one strand or the other.
    for (int i = 0; i < old.length; i++) {
      if (made[i] != partnerOf(old[i])) {
        if (random.nextDouble() < scenario.repairFidelity()) {
          made[i] = partnerOf(old[i]);
        } else {
          old[i] = partnerOf(made[i]);
        }
      }
    }
    return organism(old, made);
  }

  private Organism copy(Organism parent) {
    byte[] strand = withErrors(parent.strand.clone(), epsilon(parent));
    return organism(strand, paired(strand));
  }

  private byte[] withErrors(byte[] letters, double epsilon) {
    for (int i = 0; i < letters.length; i++) {
      if (random.nextDouble() < epsilon) {
        letters[i] = scenario.alphabet() == 2 ? partnerOf(letters[i]) : wrongLetter(letters[i]);
      }
    }
    return letters;
  }

  private byte wrongLetter(byte right) {
    String kin = right < 2 ? "AG" : "TC";
    String others = right < 2 ? "TC" : "AG";
    boolean transition = random.nextDouble() * (scenario.transitionRatio() + 1) >= 1;
    char wrong = transition ? kin.charAt(1 - right % 2) : others.charAt(random.nextInt(2));
    return (byte) LETTERS.indexOf(wrong);
  }

  private List<Organism> die(List<Organism> alive) {
    if (epoch.death() > 0) {
      alive.removeIf(organism -> random.nextDouble() < epoch.death());
    }
    return alive;
  }

  private List<Organism> cull(List<Organism> alive) {
    while (alive.size() > epoch.population()) {
      Collections.swap(alive, random.nextInt(alive.size()), alive.size() - 1);
      alive.remove(alive.size() - 1);
    }
    return alive;
  }

  private List<Organism> nextGeneration() {
    double greatest = greatestRate();
    List<Organism> next = new ArrayList<>();
    while (next.size() < epoch.population() && greatest > 0) {
      Organism parent = organisms.get(random.nextInt(organisms.size()));
      if (random.nextDouble() * greatest < rate(parent)) {
        replications++;
        next.add(copy(parent));
      }
    }
    return next;
  }

  private Organism organism(byte[] strand, byte[] partner) {
    int distance = differences(strand);
    if (scenario.replication() == Replication.SEMICONSERVATIVE) {
      distance = Math.min(distance, differences(reversed(partner)));
    }
    return new Organism(strand, partner, distance);
  }

  private int differences(byte[] strand) {
    int count = 0;
    for (int i = 0; i < strand.length; i++) {
      count += strand[i] == master[i] ? 0 : 1;
    }
    return count;
  }

  private double rate(Organism organism) {
    return epoch.landscape().rate(genotype(organism));
  }

  private double greatestRate() {
    return organisms.stream().mapToDouble(this::rate).max().orElse(0);
  }

  private Genotype genotype(Organism organism) {
    boolean twoStrands = scenario.replication() == Replication.SEMICONSERVATIVE;
    return new Genotype() {
      @Override
      public long distance() {
        return organism.distance;
      }

      @Override
      public long onNearerStrand(Tally tally) {
        return strands()
            .filter(strand -> differences(strand) == organism.distance)
            .mapToLong(strand -> sum(tally, strand))
            .max()
            .orElseThrow();
      }

      @Override
      public long least(Tally tally) {
        return strands().mapToLong(strand -> sum(tally, strand)).min().orElseThrow();
      }

      private Stream<byte[]> strands() {
        return Stream.of(
            organism.strand, twoStrands ? reversed(organism.partner) : organism.strand);
      }
    };
  }

  private long sum(Tally tally, byte[] strand) {
    if (tally instanceof EffectSum effects) {
      return effects.on(scenario.master(), scenario.seed()).of(site -> strand[(int) site]).value();
    }
    long sum = 0;
    for (int i = (int) tally.from(); i < Math.min(strand.length, tally.to()); i++) {
      sum += tally.at(i, strand[i], master[i]);
    }
    return sum;
  }

  private static byte partnerOf(byte letter) {
    return (byte) ((letter + 2) % 4);
  }

  private static byte[] paired(byte[] strand) {
    byte[] partner = new byte[strand.length];
    for (int i = 0; i < strand.length; i++) {
      partner[i] = partnerOf(strand[i]);
    }
    return partner;
  }

  private static byte[] reversed(byte[] strand) {
    byte[] reversed = new byte[strand.length];
    for (int i = 0; i < strand.length; i++) {
      reversed[i] = strand[strand.length - 1 - i];
    }
    return reversed;
  }

  /** Returns each organism's distance to the master. */
  public int[] distances() {
    return organisms.stream().mapToInt(Organism::distance).toArray();
  }

  /** Returns one strand of each organism. */
  public List<String> genomes() {
    List<String> genomes = new ArrayList<>();
    for (Organism organism : organisms) {
      StringBuilder letters = new StringBuilder();
      for (byte letter : organism.strand) {
        letters.append(LETTERS.charAt(letter));
      }
      genomes.add(letters.toString());
    }
    return genomes;
  }

  /** Returns the sum of the organisms' rates. */
  public double totalRate() {
    return organisms.stream().mapToDouble(this::rate).sum();
  }

  /** Returns the number of replications so far. */
  public long replications() {
    return replications;
  }
}
