package org.replisome.population;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.replisome.genome.Sequence;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.engine.WideCounts;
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

  Population(PopulationState state, Scenario scenario, int replicate) {
    this.state = state;
    this.scenario = scenario;
    this.wide = WideCounts.areNeededBy(scenario);
    this.streams = Streams.of(scenario.seed()).branch(replicate);
  }

  /** Advances by one step of the scenario's scheme, and returns the census after it. */
  public Census step() {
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
   * Of a molecule's two strands it gives the one nearer to the master strand.
   */
  public void sample(int count, Consumer<Sequence> receiver) {
    state.genomes().sample(count, open(StepStream.SAMPLE), receiver);
  }

  /** Returns the organisms that {@link #sample} gives, as their differences from the master. */
  public List<Mutations> sampleMutations(int count) {
    List<Mutations> sample = new ArrayList<>();
    for (long[] edits : state.genomes().sampleEdits(count, open(StepStream.SAMPLE))) {
      sample.add(new Mutations(edits, scenario.master()));
    }
    return sample;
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
