package org.replisome.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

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
  private long replications;

  /** Starts with N masters. */
  public Twin(Scenario scenario, Random random) {
    this.scenario = scenario;
    this.random = random;
    String letters = scenario.master().toString();
    master = new byte[letters.length()];
    for (int i = 0; i < master.length; i++) {
      master[i] = (byte) LETTERS.indexOf(letters.charAt(i));
    }
    organisms.addAll(Collections.nCopies(scenario.population(), organism(master, paired(master))));
  }

  /** Advances by one step. */
  public void step() {
    organisms = scenario.scheme() == Scheme.CULL ? cull(replicate()) : nextGeneration();
  }

  private List<Organism> replicate() {
    List<Organism> next = new ArrayList<>();
    for (Organism parent : organisms) {
      if (random.nextDouble() >= rate(parent) * scenario.dt()) {
        next.add(parent);
        continue;
      }
      replications++;
      if (scenario.replication() == Replication.CONSERVATIVE) {
        next.add(parent);
        next.add(copy(parent));
      } else {
        // The first stage: the strands separate.
        next.add(daughterOf(parent.strand));
        next.add(daughterOf(reversed(parent.partner)));
      }
    }
    return next;
  }

  private Organism daughterOf(byte[] template) {
    // The second stage: a new strand is made, with mismatches.
    byte[] old = template.clone();
    byte[] made = withErrors(paired(template));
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
    byte[] strand = withErrors(parent.strand.clone());
    return organism(strand, paired(strand));
  }

  private byte[] withErrors(byte[] letters) {
    for (int i = 0; i < letters.length; i++) {
      if (random.nextDouble() < scenario.epsilon()) {
        letters[i] =
            scenario.alphabet() == 2
                ? partnerOf(letters[i])
                : (byte) ((letters[i] + 1 + random.nextInt(3)) % 4);
      }
    }
    return letters;
  }

  private List<Organism> cull(List<Organism> alive) {
    while (alive.size() > scenario.population()) {
      Collections.swap(alive, random.nextInt(alive.size()), alive.size() - 1);
      alive.remove(alive.size() - 1);
    }
    return alive;
  }

  private List<Organism> nextGeneration() {
    double greatest = organisms.stream().mapToDouble(this::rate).max().orElseThrow();
    List<Organism> next = new ArrayList<>();
    while (next.size() < scenario.population()) {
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
    return scenario.landscape().rate(organism.distance);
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

  /** Returns the number of replications so far. */
  public long replications() {
    return replications;
  }
}
