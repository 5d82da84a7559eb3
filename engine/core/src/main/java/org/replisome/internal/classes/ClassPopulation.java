package org.replisome.internal.classes;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.engine.Epochs;
import org.replisome.internal.engine.Genomes;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.engine.Totals;
import org.replisome.internal.engine.WideCounts;
import org.replisome.model.Genotype;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

/** The classes of one replicate. They see one strand of the master until the other comes near. */
final class ClassPopulation implements PopulationState {
  private final Scenario scenario;
  private final ClassEngine engine;
  private final Streams streams;
  private Partition partition;
  private ClassCounts living;
  private long step;
  private BigInteger replications;

  ClassPopulation(
      Scenario scenario,
      ClassEngine engine,
      int replicate,
      SavedCounts counts,
      Partition partition,
      ClassCounts living) {
    this.scenario = scenario;
    this.engine = engine;
    this.streams = Streams.of(scenario.seed()).branch(replicate);
    this.partition = partition;
    this.living = living;
    this.step = counts.step();
    this.replications = counts.replications();
  }

  @Override
  public void step() {
    ClassStep.Outcome outcome = engine.step(partition, living, streams, ++step, StepFollower.NONE);
    living = outcome.living();
    replications = replications.add(BigInteger.valueOf(outcome.replications()));
    if (!partition.seesBothStrands() && engine.otherStrand().isNearAny(living)) {
      living = engine.refined(streams, step);
      partition = engine.otherStrand().bothStrands();
    }
  }

  @Override
  public Totals totals() {
    Landscape landscape = Epochs.at(scenario, step).landscape();
    long[] members = new long[scenario.groups().size()];
    long size = 0;
    long masters = 0;
    double fitness = 0;
    double distance = scenario.skipsDistances() ? Double.NaN : 0;
    boolean fertile = false;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < living.size(); i++) {
      Genotype genotype = partition.genotype(living.classAt(i));
      long count = living.countAt(i);
      double rate = landscape.rate(genotype);
      size += count;
      masters += genotype.distance() == 0 ? count : 0;
      fitness += count * rate;
      least = Math.min(least, genotype.distance());
      distance += (double) count * genotype.distance();
      fertile = fertile || rate > 0 || landscape.logRate(genotype) > Double.NEGATIVE_INFINITY;
      for (int group = 0; group < members.length; group++) {
        members[group] += scenario.groups().get(group).holds(genotype) ? count : 0;
      }
    }
    least = size == 0 || (masters == 0 && scenario.skipsDistances()) ? -1 : least;
    return new Totals(
        step, time(), replications, size, masters, fitness, distance, members, fertile, least);
  }

  private double time() {
    return step * scenario.dt();
  }

  @Override
  public Genomes genomes() {
    return new Distances();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeLong(0);
    WideCounts.writeSum(out, replications, true);
    out.writeDouble(time());
    out.writeInt(SavedCounts.CLASSES);
    out.writeBoolean(partition.seesBothStrands());
    out.writeInt(living.size());
    for (int i = 0; i < living.size(); i++) {
      for (int state = 0; state < partition.states(); state++) {
        out.writeLong(living.classAt(i).sitesIn(state));
      }
      out.writeLong(living.countAt(i));
    }
  }

  /** All that classes can tell of their genomes. */
  private final class Distances implements Genomes {
    @Override
    public SortedMap<Long, Long> hammingClasses() {
      SortedMap<Long, Long> classes = new TreeMap<>();
      for (int i = 0; i < living.size() && !scenario.skipsDistances(); i++) {
        classes.merge(
            partition.genotype(living.classAt(i)).distance(), living.countAt(i), Long::sum);
      }
      return classes;
    }

    @Override
    public double diversity(int pairs, SplittableRandom random) {
      return Double.NaN;
    }

    @Override
    public void sample(int count, SplittableRandom random, Consumer<Sequence> receiver) {
      throw noSequences();
    }

    @Override
    public void sampleEdits(int count, SplittableRandom random, Consumer<long[]> receiver) {
      throw noSequences();
    }

    @Override
    public void countLetters(ObjLongConsumer<long[]> countsAndSite) {
      throw noSequences();
    }

    @Override
    public long digest() {
      return living.digest(partition.states());
    }

    private BadInputException noSequences() {
      return new BadInputException(
          "The class engine holds no sequences to read. Use organisms or clones.");
    }
  }
}
