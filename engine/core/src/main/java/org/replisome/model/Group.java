package org.replisome.model;

import java.util.function.Predicate;

/** A kind of organism whose share of the population is measured, such as the viable ones. */
public final class Group {
  /** The name by which the masters are followed, although no scenario lists them as a group. */
  public static final String MASTER = "master";

  /** The name of those with an intact viability gene, or with a rate above a level background. */
  public static final String VIABLE = "viable";

  /** The name of those with an intact repair gene. */
  public static final String REPAIRER = "repairer";

  /** The name of the repairers above a level background, measured where repairers are followed. */
  public static final String VIABLE_REPAIRER = "viable_repairer";

  private final String name;
  private final Predicate<Genotype> members;

  Group(String name, Predicate<Genotype> members) {
    this.name = name;
    this.members = members;
  }

  /** Returns {@code viable}, {@code repairer}, or {@code peak_} and a number from 1. */
  public String name() {
    return name;
  }

  /** Tells whether an organism belongs. */
  public boolean holds(Genotype genotype) {
    return members.test(genotype);
  }
}
