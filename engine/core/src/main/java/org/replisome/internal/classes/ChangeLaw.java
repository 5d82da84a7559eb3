package org.replisome.internal.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import org.replisome.random.Counts;

/**
 * The law of the number of sites that make a move in one daughter, with the likeliest numbers
 * first, so that a few daughters are dealt out in a few draws.
 */
final class ChangeLaw {
  /** Of 10^15 daughters, none reaches a number so rare within what a draw can resolve. */
  private static final double NEGLIGIBLE = 1e-36;

  private final long[] numbers;

  /** The probability of a number later in the list, given that it is none before. */
  private final double[] onward;

  /** Takes the daughters that have some number. */
  interface Receiver {
    void accept(long number, long daughters);
  }

  /** Multiplies out the ratios P(n + 1)/P(n). All numbers from {@code most} on count as that. */
  private ChangeLaw(long mode, long most, LongToDoubleFunction ratio) {
    Map<Long, Double> weights = new TreeMap<>();
    double weight = 1;
    for (long n = mode; weight > NEGLIGIBLE; n++) {
      weights.merge(Math.min(n, most), weight, Double::sum);
      weight *= ratio.applyAsDouble(n);
    }
    weight = 1;
    for (long n = mode - 1; n >= 0 && weight > NEGLIGIBLE; n--) {
      weight /= ratio.applyAsDouble(n);
      weights.merge(Math.min(n, most), weight, Double::sum);
    }
    List<Map.Entry<Long, Double>> rising = new ArrayList<>(weights.entrySet());
    rising.sort(Map.Entry.comparingByValue());
    numbers = new long[rising.size()];
    onward = new double[rising.size()];
    double later = 0;
    int place = numbers.length;
    for (Map.Entry<Long, Double> entry : rising) {
      numbers[--place] = entry.getKey();
      onward[place] = later == 0 ? 0 : later / (later + entry.getValue());
      later += entry.getValue();
    }
  }

  static ChangeLaw binomial(long sites, double chance) {
    if (chance >= 1) {
      return new ChangeLaw(sites, sites, n -> n < sites ? Double.POSITIVE_INFINITY : 0);
    }
    double odds = chance / (1 - chance);
    long mode = Math.min(sites, (long) ((sites + 1) * chance));
    return new ChangeLaw(mode, sites, n -> odds * (sites - n) / (n + 1));
  }

  static ChangeLaw poisson(double mean, long most) {
    return new ChangeLaw((long) mean, most, n -> mean / (n + 1));
  }

  void deal(long daughters, SplittableRandom random, Receiver receiver) {
    long left = daughters;
    for (int i = 0; left > 0; i++) {
      long later = Counts.binomial(random, left, onward[i]);
      if (later < left) {
        receiver.accept(numbers[i], left - later);
      }
      left = later;
    }
  }
}
