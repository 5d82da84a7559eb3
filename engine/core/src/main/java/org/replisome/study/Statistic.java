package org.replisome.study;

import java.util.ArrayList;
import java.util.List;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;

/** What is measured once in each replicate, at its end. */
public enum Statistic {
  /** The sum over all steps of the replications, over the organisms at the step's start. */
  GENERATIONS,
  /** The least distance of anyone alive at the end. */
  LEAST_DISTANCE,
  /** The steps in which the least distance rose above its greatest earlier value. */
  RATCHET_CLICKS,
  /** The sites that vary in the sample. */
  SEGREGATING_SITES,
  /** The mean number of differences between two organisms of the sample. */
  PI,
  /** Watterson's θ of the sample. */
  WATTERSON_THETA,
  /** Tajima's D of the sample. */
  TAJIMAS_D,
  /** The steps back to the sample's most recent common ancestor, if it has one. */
  TMRCA,
  /** The number of mutations that have fixed. */
  FIXATIONS;

  /** Returns those that a scenario asks for. */
  public static List<Statistic> allOf(Scenario scenario) {
    Sampling sampling = scenario.sampling();
    List<Statistic> all = new ArrayList<>(List.of(GENERATIONS, LEAST_DISTANCE, RATCHET_CLICKS));
    if (sampling.size() > 0) {
      all.addAll(List.of(SEGREGATING_SITES, PI, WATTERSON_THETA, TAJIMAS_D));
    }
    if (sampling.genealogy()) {
      all.add(TMRCA);
    }
    if (sampling.fixations()) {
      all.add(FIXATIONS);
    }
    return List.copyOf(all);
  }
}
