package org.replisome.model;

import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.NumberText;
import org.replisome.internal.UserText;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** A plateau around a sequence. As a tally it counts a strand's differences from that sequence. */
public final class Peak implements Tally {
  private final @Nullable Sequence centre;
  private final double height;
  private final long tolerance;

  private Peak(@Nullable Sequence centre, double height, long tolerance) {
    this.centre = centre;
    this.height = Range.RATE.check("A peak's height", height);
    this.tolerance = Range.DISTANCE.check("A peak's tolerance", tolerance);
  }

  /** Returns the peak that gives κ = height to genomes within a distance of a sequence. */
  public static Peak at(Sequence centre, double height, long tolerance) {
    return new Peak(centre, height, tolerance);
  }

  /** Returns such a peak around the master, which may be a random one. */
  public static Peak atMaster(double height, long tolerance) {
    return new Peak(null, height, tolerance);
  }

  @Override
  public long at(long site, int letter, int masterLetter) {
    return letter == (centre == null ? masterLetter : centre.letter(site)) ? 0 : 1;
  }

  boolean holds(Genotype genotype) {
    return genotype.least(this) <= tolerance;
  }

  /** Tells whether it was made by {@link #atMaster}. */
  public boolean isAtMaster() {
    return centre == null;
  }

  /** Returns the greatest distance of a member. */
  public long tolerance() {
    return tolerance;
  }

  /** Returns its members' rate. */
  public double height() {
    return height;
  }

  void checkLength(long length) {
    long own = centre == null ? length : centre.length();
    Require.that(
        own == length,
        "A peak has %s bases, but the master has %s. Give sequences of one length."
            .formatted(own, length));
  }

  @Override
  public String toString() {
    return "Peak[centre=%s, height=%s, tolerance=%s]"
        .formatted(
            centre == null ? "master" : UserText.value(centre.toString()),
            NumberText.rounded(height),
            tolerance);
  }
}
