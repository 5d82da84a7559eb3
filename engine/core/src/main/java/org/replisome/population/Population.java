package org.replisome.population;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.engine.WideCounts;
import org.replisome.internal.pedigree.Descent;
import org.replisome.internal.step.ShardedPopulation;
import org.replisome.internal.tree.Change;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

/**
 * The organisms of one replicate. Its random streams follow from the seed, the replicate and the
 * step, so neither the threads nor looking at it can change its course.
 */
public final class Population {
  private final PopulationState state;
  private final Scenario scenario;
  private final Streams streams;
  private final boolean wide;

  /** The samples' ancestry, if it has been drawn since the last step. */
  private @Nullable Descent descent;

  Population(PopulationState state, Scenario scenario, int replicate) {
    this.state = state;
    this.scenario = scenario;
    this.wide = WideCounts.areNeededBy(scenario);
    this.streams = Streams.of(scenario.seed()).branch(replicate);
  }

  /** Advances by one step of the scenario's scheme, and returns the census after it. */
  public Census step() {
    descent = null;
    state.step();
    return census();
  }

  /** Returns the observables as they are now. */
  public Census census() {
    return new Census(state.totals(), wide);
  }

  /** Returns the number of organisms at each distance from the master that has any. */
  public SortedMap<Long, Long> hammingClasses() {
    return state.genomes().hammingClasses();
  }

  /** Returns the mean distance within random pairs of different organisms; NaN without two. */
  public double diversity(int pairs) {
    return state.genomes().diversity(pairs, open(StepStream.PAIRS));
  }

  /**
   * Hands over the genomes of {@code count} different organisms, in random order and one at a time.
   * Of a molecule's two strands it gives the one nearer to the master strand; of a cell with two
   * strands, the older ones, joined.
   */
  public void sample(int count, Consumer<Sequence> receiver) {
    state.genomes().sample(count, open(StepStream.SAMPLE), receiver);
  }

  /** Returns the organisms that {@link #sample} gives, as their differences from the master. */
  public List<Mutations> sampleMutations(int count) {
    List<Mutations> sample = new ArrayList<>();
    state
        .genomes()
        .sampleEdits(
            count,
            open(StepStream.SAMPLE),
            edits -> sample.add(new Mutations(edits, scenario.master())));
    return sample;
  }

  /**
   * Hands over the organisms that {@link #sample} gives, with both strands of each chromosome.
   *
   * @throws IllegalStateException if the scenario has no two strands
   */
  public void sampleCells(int count, Consumer<Cell> receiver) {
    TwoStrands rules =
        scenario
            .twoStrands()
            .orElseThrow(() -> new IllegalStateException("the scenario has no two strands"));
    ((ShardedPopulation) state)
        .genomes()
        .sampleStrands(
            count,
            open(StepStream.SAMPLE),
            (older, younger) ->
                receiver.accept(new Cell(scenario.master(), rules, older, younger)));
  }

  /** Returns the diversity of the organisms that {@link #sample} gives. */
  public SampleStatistics sampleStatistics(int count) {
    Long2IntOpenHashMap bearers = new Long2IntOpenHashMap();
    state
        .genomes()
        .sampleEdits(
            count,
            open(StepStream.SAMPLE),
            edits -> {
              for (long edit : edits) {
                bearers.addTo(edit, 1);
              }
            });
    return new SampleStatistics(count, bearers);
  }

  /**
   * Returns the genealogy of the organisms that {@link #sample} gives now, as many as the
   * scenario's sampling says.
   *
   * @throws IllegalStateException if that does not ask for a genealogy, as do the next two
   */
  public Genealogy genealogy() {
    long now = state.totals().step();
    return genealogy(step -> step == now);
  }

  /**
   * Returns one genealogy of the samples of some steps: of this one, and of those of the sampling
   * so far.
   */
  public Genealogy genealogy(LongPredicate steps) {
    descent =
        descent == null
            ? traced(scenario.sampling().genealogy(), "a genealogy").descent()
            : descent;
    return new Genealogy(descent.treeOf(steps), scenario.master());
  }

  /** Returns the lineages that have been common. They are followed in the first replicate only. */
  public Lineages lineages() {
    return new Lineages(traced(scenario.sampling().genealogy(), "a genealogy").clades());
  }

  /**
   * Returns the mutations that have fixed, in the order in which they arose.
   *
   * @throws IllegalStateException if the scenario's sampling does not ask for them
   */
  public List<Fixation> fixations() {
    long[] found = traced(scenario.sampling().fixations(), "fixations").fixations();
    List<Fixation> fixations = new ArrayList<>();
    for (int i = 0; i < found.length; i += 3) {
      long site = Change.site(found[i]);
      int letter = scenario.master().letter(site);
      fixations.add(
          new Fixation(
              site,
              letter ^ Change.before(found[i]),
              letter ^ Change.after(found[i]),
              found[i + 1],
              found[i + 2]));
    }
    return fixations;
  }

  private ShardedPopulation traced(boolean asked, String what) {
    if (!asked) {
      throw new IllegalStateException("the scenario's sampling does not ask for " + what);
    }
    return (ShardedPopulation) state;
  }

  /**
   * Counts the letters A, G, T and C at each site where any organism differs from the master. Sites
   * come in order and are numbered from 0; a molecule counts as its nearer strand.
   */
  public void countLetters(ObjLongConsumer<long[]> countsAndSite) {
    state.genomes().countLetters(countsAndSite);
  }

  /**
   * Writes all that {@link Engine#restore} needs. Genomes keep sharing what they have in common.
   */
  public void save(DataOutput out) throws IOException {
    state.save(out);
  }

  /** Returns a hash of all genomes, which changes if any base of any of them does. */
  public long digest() {
    return state.genomes().digest();
  }

  private SplittableRandom open(StepStream purpose) {
    return purpose.at(streams, state.totals().step()).open();
  }
}
