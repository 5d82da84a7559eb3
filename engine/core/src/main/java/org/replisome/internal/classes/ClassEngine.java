package org.replisome.internal.classes;

import java.io.DataInput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.draw.Subsets;
import org.replisome.internal.engine.Epochs;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.engine.StepStream;
import org.replisome.kernel.Kernels;
import org.replisome.model.Epoch;
import org.replisome.model.Founder;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

/**
 * The engine that counts the organisms in each class, and holds no sequences. It has no threads.
 */
public final class ClassEngine implements PopulationEngine {
  private final Scenario scenario;
  private final Kernels kernels;
  private final Partition oneStrand;
  private final OtherStrand otherStrand;

  /** The rules of the latest step, which keep the laws that they have worked out. */
  private @Nullable ClassStep rules;

  public ClassEngine(Scenario scenario, Kernels kernels) {
    this.scenario = scenario;
    this.kernels = kernels;
    this.oneStrand = Partition.ofOneStrand(scenario);
    this.otherStrand = new OtherStrand(scenario, kernels, oneStrand);
  }

  @Override
  public PopulationState start(int replicate) {
    ClassCounts first = first(oneStrand);
    Partition partition = otherStrand.isNearAny(first) ? otherStrand.bothStrands() : oneStrand;
    return new ClassPopulation(
        scenario, this, replicate, SavedCounts.atStart(0), partition, first(partition));
  }

  private ClassCounts first(Partition partition) {
    ClassCounts first = new ClassCounts();
    if (scenario.founders().isEmpty()) {
      first.add(partition.master(), scenario.startSize());
    }
    for (Founder founder : scenario.founders()) {
      Sequence strand = founder.genome();
      boolean turned =
          OtherStrand.matters(scenario)
              && strand.hammingToReverseComplement(scenario.master(), kernels)
                  < strand.hamming(scenario.master(), kernels);
      first.add(
          partition.classOf(turned ? strand.reverseComplement(kernels) : strand), founder.count());
    }
    return first;
  }

  @Override
  public PopulationState restore(int replicate, SavedCounts counts, DataInput in)
      throws IOException {
    Partition partition =
        in.readBoolean() && OtherStrand.matters(scenario) ? otherStrand.bothStrands() : oneStrand;
    ClassCounts living = new ClassCounts();
    long room = scenario.greatestPopulationSize();
    for (int left = in.readInt(); left > 0; left--) {
      long[] sites = new long[partition.states()];
      for (int state = 0; state < sites.length; state++) {
        sites[state] = in.readLong();
      }
      SequenceClass read = new SequenceClass(sites);
      long count = in.readLong();
      if (count < 1 || count > room || !partition.holds(read)) {
        throw new StreamCorruptedException("a class is out of range");
      }
      room -= count;
      living.add(read, count);
    }
    return new ClassPopulation(scenario, this, replicate, counts, partition, living);
  }

  /** Takes the step of a number. */
  ClassStep.Outcome step(
      Partition partition, ClassCounts living, Streams streams, long step, StepFollower follower) {
    Epoch epoch = Epochs.at(scenario, step);
    if (rules == null || !rules.areOf(partition, epoch)) {
      rules = new ClassStep(scenario, partition, epoch);
    }
    ClassCounts parents = transferred(living, streams, step, follower);
    return rules.take(parents, StepStream.REPLICATION.at(streams, step).open(), follower);
  }

  /** Returns those who begin a step. */
  private ClassCounts transferred(
      ClassCounts living, Streams streams, long step, StepFollower follower) {
    if (scenario.transferSize() == 0) {
      return living;
    }
    long[] counts = living.counts();
    long all = Subsets.total(counts);
    long size = Epochs.keptAfter(scenario, step - 1, all);
    if (size == all) {
      return living;
    }
    long[] kept = Subsets.draw(counts, size, StepStream.TRANSFER.at(streams, step).open());
    for (int i = 0; i < kept.length; i++) {
      follower.transferred(living.classAt(i), kept[i]);
    }
    ClassCounts left = new ClassCounts();
    left.addAll(living, kept);
    return left;
  }

  OtherStrand otherStrand() {
    return otherStrand;
  }

  /**
   * Returns the classes after so many steps, with both strands in view. A new run would be biased,
   * since it would replace only those runs that had strayed. So the same steps are taken again,
   * with the same outcomes, and another stream adds what they left open.
   */
  ClassCounts refined(Streams streams, long steps) {
    Partition fine = otherStrand.bothStrands();
    ClassCounts coarse = first(oneStrand);
    ClassCounts refined = first(fine);
    for (long step = 1; step <= steps; step++) {
      Refinement refinement =
          new Refinement(
              scenario, oneStrand, fine, refined, StepStream.CHOICE.at(streams, step).open());
      coarse = step(oneStrand, coarse, streams, step, refinement).living();
      refined = refinement.living();
    }
    return refined;
  }

  @Override
  public void close() {}
}
