package org.replisome.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.replisome.cell.Segregation;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Epoch;
import org.replisome.model.Founder;
import org.replisome.model.Scenario;
import org.replisome.random.Geometric;

/**
 * Cells with two strands, with no shortcut: each chromosome is two packed strands, and goes through
 * the three stages of replication. It is built on the kernels, and shares no store or step with the
 * engine.
 */
public final class StrandTwin {
  /**
   * Each strand is in its own direction, so without lesions one is the other's reverse complement.
   */
  public record Chromosome(Sequence older, Sequence younger) {}

  /** A cell, with what was measured of her at her birth. */
  public record Cell(List<Chromosome> chromosomes, long distance, long lesions, boolean damaged) {}

  private final Scenario scenario;
  private final TwoStrands rules;
  private final SplittableRandom random;
  private final Kernels kernels = Kernels.auto();
  private final List<Chromosome> master;
  private final long[] word = new long[1];
  private final long[] gap = new long[1];
  private List<Cell> cells = new ArrayList<>();
  private Epoch epoch;
  private Geometric mismatches;
  private long step;
  private long replications;

  /** Starts with the scenario's first population. */
  public StrandTwin(Scenario scenario, SplittableRandom random) {
    this.scenario = scenario;
    this.rules = scenario.twoStrands().orElseThrow();
    this.random = random;
    this.epoch = scenario.epochs().get(0);
    this.mismatches = new Geometric(epoch.epsilon(), kernels);
    this.master = cut(scenario.master());
    List<Founder> masters = List.of(new Founder(scenario.master(), scenario.startSize()));
    for (Founder founder : scenario.founders().isEmpty() ? masters : scenario.founders()) {
      cells.addAll(Collections.nCopies((int) founder.count(), cell(cut(founder.genome()))));
    }
  }

  private List<Chromosome> cut(Sequence genome) {
    List<Chromosome> chromosomes = new ArrayList<>();
    for (int i = 0; i < rules.chromosomes(); i++) {
      Sequence strand =
          Sequence.of(genome.toString().substring((int) rules.start(i), (int) rules.start(i + 1)));
      chromosomes.add(new Chromosome(strand, strand.reverseComplement(kernels)));
    }
    return chromosomes;
  }

  /** Advances by one step. */
  public void step() {
    Timeline.transfer(scenario, step, cells, random);
    Epoch now = Timeline.epochAt(scenario, ++step);
    if (!now.equals(epoch)) {
      epoch = now;
      mismatches = new Geometric(epoch.epsilon(), kernels);
    }
    List<Cell> next = new ArrayList<>();
    for (Cell cell : cells) {
      next.addAll(random.nextDouble() < rate(cell) * scenario.dt() ? divide(cell) : List.of(cell));
    }
    next.removeIf(cell -> random.nextDouble() < epoch.death());
    while (next.size() > epoch.population()) {
      Collections.swap(next, random.nextInt(next.size()), next.size() - 1);
      next.remove(next.size() - 1);
    }
    cells = next;
  }

  private List<Cell> divide(Cell parent) {
    replications++;
    List<Chromosome> first = new ArrayList<>();
    List<Chromosome> second = new ArrayList<>();
    for (Chromosome chromosome : parent.chromosomes) {
      Chromosome ofOlder = repaired(chromosome.older, partnerOf(chromosome.older));
      Chromosome ofYounger = repaired(chromosome.younger, partnerOf(chromosome.younger));
      // The third stage: the two copies part.
      boolean swap = rules.segregation() == Segregation.RANDOM && random.nextBoolean();
      first.add(swap ? ofYounger : ofOlder);
      second.add(swap ? ofOlder : ofYounger);
    }
    return rules.stemCells() ? List.of(cell(first)) : List.of(cell(first), cell(second));
  }

  /** The first stage: a new strand is made, with mismatches. */
  private Sequence partnerOf(Sequence template) {
    long[] made = template.reverseComplement(kernels).toWords();
    for (long site = nextGap(); site < template.length(); site += 1 + nextGap()) {
      boolean transition = random.nextDouble() * (scenario.transitionRatio() + 1) >= 1;
      flip(made, site, scenario.alphabet() == 2 ? 2 : transition ? 1 : 2 + random.nextInt(2));
    }
    return Sequence.wrap(made, template.length());
  }

  private long nextGap() {
    mismatches.draw(random, 1, word, gap);
    return gap[0];
  }

  /** The second stage: repair settles some of the mismatches, for one strand or the other. */
  private Chromosome repaired(Sequence template, Sequence made) {
    long length = template.length();
    long[] older = template.toWords();
    long[] younger = made.toWords();
    for (long site = 0; site < length; site++) {
      int mismatch = template.letter(site) ^ made.letter(length - 1 - site) ^ 2;
      if (mismatch != 0 && random.nextDouble() < rules.lesionRepair()) {
        if (random.nextDouble() < scenario.repairFidelity()) {
          flip(younger, length - 1 - site, mismatch);
        } else {
          flip(older, site, mismatch);
        }
      }
    }
    return new Chromosome(Sequence.wrap(older, length), Sequence.wrap(younger, length));
  }

  private static void flip(long[] strand, long site, long bits) {
    strand[(int) (site / 32)] ^= bits << (2 * (site % 32));
  }

  private Cell cell(List<Chromosome> chromosomes) {
    long distance = 0;
    long lesions = 0;
    boolean damaged = false;
    for (int i = 0; i < chromosomes.size(); i++) {
      Chromosome own = chromosomes.get(i);
      distance +=
          Math.min(toEither(own.older, master.get(i)), toEither(own.younger, master.get(i)));
      long unpaired = own.older.hammingToReverseComplement(own.younger, kernels);
      lesions += unpaired;
      damaged |= unpaired > rules.lesionsTolerated();
    }
    return new Cell(chromosomes, distance, lesions, damaged);
  }

  private long toEither(Sequence strand, Chromosome of) {
    return Math.min(strand.hamming(of.older, kernels), strand.hamming(of.younger, kernels));
  }

  /** Returns a cell's rate. */
  public double rate(Cell cell) {
    return epoch.landscape().rate(cell.damaged ? scenario.length() : cell.distance);
  }

  /** Returns the living cells. */
  public List<Cell> cells() {
    return List.copyOf(cells);
  }

  /** Returns the number of replications so far. */
  public long replications() {
    return replications;
  }
}
