package org.replisome.lab.internal.plan;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.theory.Method;

/**
 * A question to the theory.
 *
 * @param infinite whether L tends to infinity at the model's μ
 * @param typical whether the master stands for any long random one
 * @param times those to which a population of masters is followed
 */
public record TheoryPlan(
    Model model, boolean infinite, boolean typical, Optional<Method> method, List<Double> times) {
  private static final double PAPER_MU = 0.808;

  static TheoryPlan of(Settings given, Inputs inputs) throws IOException {
    boolean named = given.has(Parameter.SEQUENCE) || given.has(Parameter.MASTER);
    boolean infinite =
        !named && (!given.has(Parameter.LENGTH) || given.isInfinite(Parameter.LENGTH));
    Settings settings = infinite ? atInfiniteLength(given) : given;
    boolean seeded = settings.has(Parameter.SEED);
    Model model = Model.of(settings, inputs);
    if (settings.has(Parameter.DFE) && !seeded) {
      throw new BadInputException(
          "--dfe draws its landscape from the seed. Add --seed; a run with that seed has the same one.");
    }
    if (settings.has(Parameter.DT) && settings.has(Parameter.TIMES)) {
      inputs.notice("--times follows continuous time, the limit of a small dt, whatever --dt is.");
    }
    boolean cells = model.scenario().twoStrands().isPresent();
    if (cells && !infinite) {
      inputs.notice(
          "The theory of two strands is at infinite length, with this mu and these shares of the chromosomes.");
    }
    return new TheoryPlan(
        model,
        infinite || cells,
        !named && !seeded,
        settings
            .given(Parameter.METHOD)
            .map(word -> settings.choice(Parameter.METHOD, Method.values())),
        settings.numbers(Parameter.TIMES).stream()
            .map(time -> Values.number(Parameter.TIMES, time))
            .toList());
  }

  /** Genes keep their shares of a genome that ends with the last of them. */
  private static Settings atInfiniteLength(Settings given) {
    if (given.has(Parameter.EPSILON)) {
      throw new BadInputException(
          "--epsilon needs a length, and without one L is infinite. Add --length, or use --mu.");
    }
    long length = 0;
    for (Parameter gene : List.of(Parameter.VIABILITY_GENE, Parameter.REPAIR_GENE)) {
      length =
          given.has(gene) ? Math.max(length, Values.gene(gene, given.text(gene)).to()) : length;
    }
    if (Stream.of(Parameter.PEAK, Parameter.EFFECTS, Parameter.DFE, Parameter.AMINO_EFFECTS)
        .anyMatch(given::has)) {
      throw new BadInputException(
          "This landscape depends on the master. Add --sequence or --master.");
    }
    return given
        .with(Parameter.LENGTH, length == 0 ? Sequence.MAX_LENGTH : length)
        .with(Parameter.MU, given.has(Parameter.MU) ? given.number(Parameter.MU) : PAPER_MU);
  }
}
