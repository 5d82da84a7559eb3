package org.replisome.model;

import java.util.StringJoiner;
import java.util.function.LongToDoubleFunction;
import org.replisome.BadInputException;
import org.replisome.internal.NumberText;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** A landscape on which κ is a function of the distance to the master. */
abstract sealed class DistanceLandscape extends Landscape {
  private static final int LAST_PRINTED = 9;

  private DistanceLandscape(double maxRate) {
    super(maxRate);
  }

  static DistanceLandscape listing(double[] rates) {
    Require.that(rates.length > 0, "The table of rates is empty. Give the rate at distance 0.");
    double greatest = 0;
    int flatFrom = 0;
    for (int distance = 0; distance < rates.length; distance++) {
      greatest = Math.max(greatest, Range.RATE.check("Each value of the table", rates[distance]));
      flatFrom = rates[distance] == rates[flatFrom] ? flatFrom : distance;
    }
    return new Listed(
        greatest, flatFrom, distance -> rates[(int) Math.min(distance, rates.length - 1)]);
  }

  @Override
  public final double rate(Genotype genotype) {
    return rate(genotype.distance());
  }

  @Override
  public final double logRate(Genotype genotype) {
    return logRate(genotype.distance());
  }

  /** Rates that are given as such. */
  static final class Listed extends DistanceLandscape {
    private final long flatFrom;
    private final LongToDoubleFunction rates;

    Listed(double maxRate, long flatFrom, LongToDoubleFunction rates) {
      super(maxRate);
      this.flatFrom = flatFrom;
      this.rates = rates;
    }

    @Override
    public double rate(long distance) {
      double rate = rates.applyAsDouble(distance);
      if (!(rate >= 0 && rate <= maxRate())) {
        throw new BadInputException(
            "The landscape gives the rate %s at distance %s. It must be from 0 to its greatest rate, %s."
                .formatted(rate, distance, maxRate()));
      }
      return rate;
    }

    @Override
    public double logRate(long distance) {
      double rate = rate(distance);
      return rate == 1 ? 0 : StrictMath.log(rate);
    }

    @Override
    public long flatFrom() {
      return flatFrom;
    }

    @Override
    public String toString() {
      if (flatFrom == Long.MAX_VALUE) {
        return "Landscape[a function of the distance, maxRate=%s]"
            .formatted(NumberText.rounded(maxRate()));
      }
      StringJoiner text = new StringJoiner(", ", "Landscape[rates by distance: ", ", ...]");
      for (long distance = 0; distance <= Math.min(flatFrom, LAST_PRINTED); distance++) {
        text.add(NumberText.rounded(rate(distance)));
      }
      return text.toString();
    }
  }

  /** Rates whose logarithm is a power of the distance, and so never underflows. */
  static final class Power extends DistanceLandscape {
    private final double logRateAtOne;
    private final double exponent;

    Power(double logRateAtOne, double exponent) {
      super(1);
      this.logRateAtOne = logRateAtOne;
      this.exponent = exponent;
    }

    @Override
    public double rate(long distance) {
      return StrictMath.exp(logRate(distance));
    }

    @Override
    public double logRate(long distance) {
      double steps =
          exponent == 1 ? (double) distance : StrictMath.pow((double) distance, exponent);
      return distance == 0 ? 0 : steps * logRateAtOne;
    }

    @Override
    public String toString() {
      return "Landscape[s=%s, epistasis=%s]"
          .formatted(
              NumberText.rounded(-StrictMath.expm1(logRateAtOne)), NumberText.rounded(exponent));
    }
  }
}
