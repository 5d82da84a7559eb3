package org.replisome.model;

import java.util.function.Predicate;

/** A kind of organism whose share of the population is measured, such as the viable ones. */
public final class Group {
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
