package org.replisome.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.replisome.population.Census;
import org.replisome.population.Fixation;
import org.replisome.population.Genealogy;
import org.replisome.population.Lineages;

/** What one replicate measured. */
public final class ReplicateResult {
  private final Replicate replicate;
  private final List<Observable> observables;

  ReplicateResult(Replicate replicate, List<Observable> observables) {
    this.replicate = replicate;
    this.observables = observables;
  }

  /** Returns the census of its last step. */
  public Census last() {
    return replicate.latest();
  }

  /** Returns the mean after burn-in of one of its scenario's observables. */
  public Estimate mean(Observable observable) {
    return replicate.series(Result.placeOf(observable, observables)).mean();
  }

  /** Returns the step of an event, if it came to that. */
  public OptionalLong step(Event event) {
    long step = replicate.eventStep(event.ordinal());
    return step > 0 ? OptionalLong.of(step) : OptionalLong.empty();
  }

  /** Returns a statistic, or NaN if it was not asked for or has no value. */
  public double value(Statistic statistic) {
    return replicate.value(statistic);
  }

  /** Returns the mutations that fixed, in order, if the scenario asks for them. */
  public List<Fixation> fixations() {
    return Collections.unmodifiableList(replicate.findings().fixations);
  }

  /**
   * Returns the genealogy of the last sample, if that was asked for and this is the first
   * replicate.
   */
  public Optional<Genealogy> genealogy() {
    return Optional.ofNullable(replicate.findings().genealogy);
  }

  /** Returns the lineages that became common, under the same conditions. */
  public Optional<Lineages> lineages() {
    return Optional.ofNullable(replicate.findings().lineages);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "ReplicateResult[", "]");
    text.add("steps=" + last().step());
    observables.forEach(observable -> text.add(observable + "=" + mean(observable)));
    return text.toString();
  }
}
