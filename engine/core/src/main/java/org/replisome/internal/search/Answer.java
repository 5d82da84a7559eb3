package org.replisome.internal.search;

import java.util.Optional;
import org.replisome.internal.fit.Measurement;

/**
 * The outcome of a search.
 *
 * @param critical the critical rate, if there is one and the precision was reached
 * @param reason why there is none; empty if there is one
 * @param population the N at which the search ended
 * @param steps those of the longest run at that N
 */
public record Answer(
    Optional<Measurement> critical,
    Optional<FiniteSize> finiteSize,
    String reason,
    long population,
    long steps) {}
