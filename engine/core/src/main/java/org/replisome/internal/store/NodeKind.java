package org.replisome.internal.store;

/**
 * What a node of a pedigree stands for. Each has a parent, a step and a word. The numbers are
 * stored in checkpoints.
 */
public final class NodeKind {
  /** An organism who was born with no mutation. */
  public static final int BIRTH = 0;

  /** An organism with a new mutation, whose edit is the word. A second one is a further node. */
  public static final int EDIT = 1;

  /** An organism of the lazy rows with new mutations, which follow from the key in the word. */
  public static final int KEY = 2;

  /** An organism who has become a master again. */
  public static final int RETURN = 3;

  /**
   * An organism in a sample. The word is twice her number, plus 1 if her other strand is written.
   */
  public static final int SAMPLED = 4;

  /** An organism whose children all part in the node's step, whatever their own steps. */
  public static final int JOIN = 5;

  /** A step of a pool, which is a group of counted organisms. The word is a {@code PoolStep}. */
  public static final int POOL = 6;

  /** A count that did not fit the word of the pool's step below it. */
  public static final int SPILL = 7;

  /** A pool of as many as the word says, from which its sampled children were taken. */
  public static final int POOL_SAMPLE = 8;

  /** A pool whose members are as many nodes just before this one as the word says. */
  public static final int MEMBERS = 9;

  /** A genome of the first population, by its place in the scenario's list; −1 is the master. */
  public static final int FOUNDER = 10;

  /** An organism's death under the cull scheme; or her loss, or a whole pool's, in a transfer. */
  public static final int DEATH = 11;

  /** An organism who was picked to measure the lineages' shares. */
  public static final int TAG = 12;

  /** Nobody: the root of all nodes, or a birth that has been struck out. */
  public static final int NOBODY = 13;

  private NodeKind() {}

  /** Tells whether a node is one organism, whose children part from her in their own steps. */
  public static boolean isOrganism(int kind) {
    return kind <= SAMPLED;
  }

  public static boolean isPool(int kind) {
    return kind >= POOL && kind <= MEMBERS;
  }

  /** Tells whether a node begins a genotype, and so a lineage of a Muller plot. */
  public static boolean isNewGenotype(int kind) {
    return kind == EDIT || kind == KEY || kind == FOUNDER;
  }
}
