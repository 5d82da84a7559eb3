package org.replisome.effect;

import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/**
 * One part of a distribution of fitness effects: a share of all the letters that differ from the
 * master's, and the law of their effects on ln κ. A negative mean is harmful.
 *
 * @param mean negative infinity for a lethal component
 * @param shape that of a gamma law; 1 for every other kind
 */
public record DfeComponent(double share, Kind kind, double mean, double shape) {
  /** The law of a component's effects. */
  public enum Kind {
    FIXED,
    EXPONENTIAL,
    GAMMA,
    LETHAL
  }

  /** Checks the values. */
  public DfeComponent {
    Range.PROBABILITY.check("The share of --dfe", share);
    Require.that(
        kind == Kind.LETHAL ? mean == Double.NEGATIVE_INFINITY : Math.abs(mean) <= 100,
        "An effect of --dfe is a change in ln κ, and must be from -100 to 100, not %s. For no growth at all, use SHARE:lethal."
            .formatted(mean));
    Require.that(
        kind == Kind.GAMMA ? shape >= 1e-3 && shape <= 1e6 : shape == 1,
        "The shape of a gamma --dfe must be from 0.001 to 1e6, not %s.".formatted(shape));
  }

  /** Returns a component whose letters all have one effect. */
  public static DfeComponent fixed(double share, double effect) {
    return new DfeComponent(share, Kind.FIXED, effect, 1);
  }

  /** Returns a component whose effects' sizes are exponential, all with the sign of the mean. */
  public static DfeComponent exponential(double share, double mean) {
    return new DfeComponent(share, Kind.EXPONENTIAL, mean, 1);
  }

  /** Returns a component whose effects' sizes follow a gamma law, with the sign of the mean. */
  public static DfeComponent gamma(double share, double mean, double shape) {
    return new DfeComponent(share, Kind.GAMMA, mean, shape);
  }

  /** Returns a component of letters with which κ is 0. */
  public static DfeComponent lethal(double share) {
    return new DfeComponent(share, Kind.LETHAL, Double.NEGATIVE_INFINITY, 1);
  }

  /** Returns the component as {@code --dfe} takes it, such as {@code 0.3:gamma:-0.02:0.5}. */
  @Override
  public String toString() {
    return share
        + switch (kind) {
          case FIXED -> ":fixed:" + mean;
          case EXPONENTIAL -> ":exponential:" + mean;
          case GAMMA -> ":gamma:" + mean + ":" + shape;
          case LETHAL -> ":lethal";
        };
  }
}
