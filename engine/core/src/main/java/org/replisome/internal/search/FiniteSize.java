package org.replisome.internal.search;

import java.util.List;
import org.replisome.internal.fit.Measurement;

/** The law τ = N^a F((μ − μ_crit) N^b) of a group's mean lifetime, and what it was fitted to. */
public record FiniteSize(
    Measurement critical,
    Measurement lifetimeExponent,
    Measurement windowExponent,
    List<Lifetime> lifetimes) {
  /** The mean step at which some runs lost the group. */
  public record Lifetime(long population, double rate, long runs, double mean, double stderr) {}
}
