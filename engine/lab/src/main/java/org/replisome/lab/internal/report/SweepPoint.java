package org.replisome.lab.internal.report;

import java.util.List;
import java.util.Map;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Measured;

/**
 * One point of a sweep, as its report needs it.
 *
 * @param indices which of each axis's values it has
 * @param place those values, by field
 * @param theory the stationary values, by observable
 */
record SweepPoint(
    Model model,
    List<Integer> indices,
    Map<String, Object> place,
    Measured measured,
    Map<String, Caveat> caveats,
    Map<String, Double> theory) {
  double value(String name) {
    return measured.number(name);
  }
}
