package org.replisome.internal.io.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a table's cells as effects on ln κ. */
final class EffectValues {
  private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)[-−]inf(inity)?");
  private static final Set<String> NOT_MEASURED = Set.of("", "na", "nan", "n/a", "#n/a", "-", ".");

  private final Table table;
  private final EffectsTable.Scale scale;
  private long values;
  private long negative;
  private long zero;
  private long nearOne;

  EffectValues(Table table, EffectsTable.Scale scale) {
    this.table = table;
    this.scale = scale;
  }

  boolean isMissing(Column column) {
    return NOT_MEASURED.contains(table.cell(column).toLowerCase(Locale.ROOT));
  }

  double effect(Column column) {
    boolean lethal = MINUS_INFINITY.matcher(table.text(column)).matches();
    double value = lethal ? Double.NEGATIVE_INFINITY : table.number(column);
    if (scale == EffectsTable.Scale.RATIO && value < 0) {
      throw table.refusal(column, "at least 0 under --effect-scale ratio");
    }
    double effect = scale == EffectsTable.Scale.RATIO ? StrictMath.log(value) : value;
    values++;
    negative += effect < 0 ? 1 : 0;
    zero += effect == 0 ? 1 : 0;
    nearOne += effect > 0 && effect <= 1.5 ? 1 : 0;
    return effect;
  }

  /** Tells whether values that were read as logarithms are rather ratios: from 0 to about 1. */
  boolean looksLikeRatios() {
    return values >= 3 && negative == 0 && nearOne > 0 && 2 * nearOne >= values - zero;
  }
}
