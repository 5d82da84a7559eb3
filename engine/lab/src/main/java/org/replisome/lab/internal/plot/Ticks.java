package org.replisome.lab.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.replisome.lab.internal.format.Digits;

/** Chooses the round values that are marked on an axis, and writes them all in one style. */
final class Ticks {
  /** A mark on an axis. A minor one has an empty label. */
  record Tick(double value, String label) {}

  private static final int[] ROUND = {1, 2, 5};

  private Ticks() {}

  /**
   * Returns ticks in rising order, of which at most {@code most} have labels; that is 2 or more.
   */
  static List<Tick> of(Extent extent, int most) {
    return switch (extent.scale().kind()) {
      case LINEAR, WHOLE -> even(extent, most);
      case LOGARITHMIC -> decades(extent, most);
      case DOUBLING -> doublings(extent, most);
      case WORDS -> words(extent.scale().words(), most);
    };
  }

  private static List<Tick> words(List<String> words, int most) {
    int stride = (words.size() + most - 1) / most;
    return IntStream.range(0, words.size())
        .filter(i -> i % stride == 0 && !words.get(i).isEmpty())
        .mapToObj(i -> new Tick(i, words.get(i)))
        .toList();
  }

  private static List<Tick> even(Extent extent, int most) {
    double from = extent.scale().unspaced(extent.from());
    double to = extent.scale().unspaced(extent.to());
    int exponent = (int) Math.floor(StrictMath.log10((to - from) / most));
    if (extent.scale().kind() == Scale.Kind.WHOLE) {
      exponent = Math.max(0, exponent);
    }
    for (int i = 0; ; i++) {
      BigDecimal step = BigDecimal.valueOf(ROUND[i % 3]).scaleByPowerOfTen(exponent + i / 3);
      long first = (long) Math.ceil(from / step.doubleValue() - 1e-9);
      long last = (long) Math.floor(to / step.doubleValue() + 1e-9);
      if (last - first < most) {
        return multiples(step, first, last);
      }
    }
  }

  /** All labels have the step's decimals, and any power of ten is the same in all. */
  private static List<Tick> multiples(BigDecimal step, long first, long last) {
    BigDecimal greatest = step.multiply(BigDecimal.valueOf(Math.max(-first, last)));
    int exponent = greatest.precision() - greatest.scale() - 1;
    boolean plain = exponent >= -3 && exponent <= 5;
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      BigDecimal size = value.abs();
      String label;
      if (!plain) {
        String digits = size.scaleByPowerOfTen(-exponent).toPlainString();
        label = i == 0 ? "0" : digits + "×" + Labels.power(10, exponent);
      } else if (step.scale() > 0) {
        label = size.toPlainString();
      } else {
        label = exponent < 4 ? Long.toString(size.longValue()) : Digits.grouped(size.longValue());
      }
      ticks.add(new Tick(value.doubleValue(), (i < 0 ? "−" : "") + label));
    }
    return ticks;
  }

  private static List<Tick> decades(Extent extent, int most) {
    int first = (int) Math.ceil(extent.from() - 1e-9);
    int last = (int) Math.floor(extent.to() + 1e-9);
    int stride = Math.max(1, (last - first + most) / most);
    boolean plain = first >= -2 && last <= 3;
    List<Tick> sparse = new ArrayList<>();
    List<Tick> dense = new ArrayList<>();
    for (int exponent = first - 1; exponent <= last; exponent++) {
      for (int digit = 1; digit <= (last - first <= 8 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        if (extent.holds(value.doubleValue())) {
          String power = (digit == 1 ? "" : digit + "×") + Labels.power(10, exponent);
          String label = plain ? value.toPlainString() : power;
          boolean major = digit == 1 && Math.floorMod(exponent, stride) == 0;
          sparse.add(new Tick(value.doubleValue(), major ? label : ""));
          dense.add(new Tick(value.doubleValue(), digit <= 2 || digit == 5 ? label : ""));
        }
      }
    }
    if (labelled(dense) < 3 && labelled(sparse) < 2) {
      return even(extent, most);
    }
    boolean between = labelled(sparse) < (plain ? 3 : 2) && labelled(dense) <= most;
    return between ? dense : sparse;
  }

  private static long labelled(List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label.isEmpty()).count();
  }

  private static List<Tick> doublings(Extent extent, int most) {
    int[] powers = IntStream.range(0, 63).filter(i -> extent.holds((double) (1L << i))).toArray();
    int stride = (powers.length + most - 1) / most;
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < powers.length; i++) {
      long value = 1L << powers[i];
      String label =
          powers[powers.length - 1] <= 13 ? Long.toString(value) : Labels.power(2, powers[i]);
      ticks.add(new Tick((double) value, i % stride == 0 ? label : ""));
    }
    return ticks;
  }
}
