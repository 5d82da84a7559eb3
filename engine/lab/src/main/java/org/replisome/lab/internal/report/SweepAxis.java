package org.replisome.lab.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;

/**
 * An axis of a sweep as it is drawn.
 *
 * @param position its place among the sweep's axes
 */
record SweepAxis(Axis axis, int position, Scale scale) {
  /** An axis of numbers is drawn as words if one of its values is none, as an infinite L is. */
  static SweepAxis of(Axis axis, int position, List<SweepPoint> points) {
    double[] values = points.stream().mapToDouble(point -> axis.numberAt(point.place())).toArray();
    if (axis.isNumeric() && Arrays.stream(values).allMatch(Double::isFinite)) {
      return new SweepAxis(axis, position, Scale.ofParameter(axis.field(), values));
    }
    String[] words = new String[axis.values().size()];
    for (SweepPoint point : points) {
      Object value = Objects.requireNonNull(point.place().get(axis.field()));
      words[point.indices().get(position)] = Labels.typeset(value);
    }
    return new SweepAxis(axis, position, Scale.ofWords(Labels.title(axis.field()), List.of(words)));
  }

  boolean hasWords() {
    return scale.kind() == Scale.Kind.WORDS;
  }

  double placeOf(SweepPoint point) {
    return hasWords() ? point.indices().get(position) : axis.numberAt(point.place());
  }
}
