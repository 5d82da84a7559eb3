package org.replisome.internal.engine;

import org.replisome.random.Streams;

/**
 * What a step's random streams are for. A stream follows from the seed, the replicate, the step and
 * its purpose, so neither the threads nor looking at a population can change its course.
 */
public enum StepStream {
  /** The draws that tie shards together. */
  PLAN(0),
  /** Deaths, parents and mutations. */
  REPLICATION(1),
  /** The replicators of the coming step; or what a step of classes leaves open. */
  CHOICE(2),
  /** The pairs behind the diversity. */
  PAIRS(3),
  /** Samples. */
  SAMPLE(4),
  /** The keys of a given first population. */
  FOUNDING(5),
  /** Which masters, by descent, a step's fates fall on. */
  MASTERS(6),
  /** The organisms by which lineages' shares are measured. */
  TAGS(7),
  /** The descent of all members of the pools. */
  MEMBERS(8),
  /** The descent of the samples within the pools. */
  DESCENT(9),
  /** Who is kept in a transfer. */
  TRANSFER(10);

  private final int branch;

  StepStream(int branch) {
    this.branch = branch;
  }

  /** Returns this purpose's branch of a replicate's streams, in a step. */
  public Streams at(Streams replicate, long step) {
    return replicate.branch(step).branch(branch);
  }
}
