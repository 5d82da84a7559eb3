package org.replisome.internal.effect;

import java.util.List;
import org.replisome.effect.DfeComponent;
import org.replisome.random.Streams;

/**
 * Gives each letter at each site its effect, from a hash of the seed, the site and the letter.
 * Checkpoints hold no effects, so a change to these draws changes the checkpoint format.
 */
final class Dfe {
  /** The branch of the seed's streams that is the landscape's. */
  private static final int BRANCH = -7;

  private static final long STRIDE = 0x9E3779B97F4A7C15L;

  private final DfeComponent[] components;
  private final double[] sharesUpTo;
  private final long key;

  Dfe(List<DfeComponent> given, long seed) {
    components = given.toArray(new DfeComponent[0]);
    sharesUpTo = given.stream().mapToDouble(DfeComponent::share).toArray();
    for (int i = 1; i < sharesUpTo.length; i++) {
      sharesUpTo[i] += sharesUpTo[i - 1];
    }
    key = Streams.of(seed).branch(BRANCH).open().nextLong();
  }

  /** Returns the effect of a letter other than the master's. */
  long effect(long site, int letter) {
    long hash = Streams.mix(key + (4 * site + letter) * STRIDE);
    double chosen = (double) (hash >>> 11) * 0x1p-53;
    for (int i = 0; i < components.length; i++) {
      if (chosen < sharesUpTo[i]) {
        return draw(components[i], hash);
      }
    }
    return 0;
  }

  private static long draw(DfeComponent component, long hash) {
    double units = component.mean() / Total.UNIT;
    return switch (component.kind()) {
      case LETHAL -> Total.LETHAL;
      case FIXED -> Math.round(units);
      case EXPONENTIAL -> Math.round(units * -StrictMath.log(uniform(hash, 1)));
      case GAMMA -> Math.round(units * gamma(component.shape(), hash) / component.shape());
    };
  }

  /** Returns one of a letter's uniform draws, which lie strictly between 0 and 1. */
  private static double uniform(long hash, int number) {
    return ((double) (Streams.mix(hash + number * STRIDE) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Marsaglia and Tsang's method, on normal draws by the polar method. */
  private static double gamma(double shape, long hash) {
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    for (int number = 2; ; number += 3) {
      double x = 2 * uniform(hash, number) - 1;
      double y = 2 * uniform(hash, number + 1) - 1;
      double radius = x * x + y * y;
      if (radius >= 1) {
        continue;
      }
      double normal = x * Math.sqrt(-2 * StrictMath.log(radius) / radius);
      double root = 1 + c * normal;
      double v = root * root * root;
      double u = uniform(hash, number + 2);
      double square = normal * normal;
      if (v > 0
          && (u < 1 - 0.0331 * square * square
              || StrictMath.log(u) < square / 2 + d * (1 - v + StrictMath.log(v)))) {
        return shape < 1 ? d * v * StrictMath.pow(uniform(hash, 1), 1 / shape) : d * v;
      }
    }
  }
}
