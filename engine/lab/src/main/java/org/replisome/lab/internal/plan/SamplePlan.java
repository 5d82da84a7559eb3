package org.replisome.lab.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.replisome.BadInputException;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;

/**
 * Which of the first replicate's genomes are written.
 *
 * @param steps those at which they are written besides the last
 */
public record SamplePlan(
    int size, boolean fasta, boolean vcf, boolean frequencies, boolean master, Set<Long> steps) {
  private enum Format {
    FASTA,
    VCF,
    BOTH
  }

  private static final long MOST = 2_000_000_000;

  /** A run that is resumed may have been shortened, and then drops the steps past its end. */
  static SamplePlan of(Settings settings, Scenario scenario, boolean resumed) {
    long size = settings.count(Parameter.SAMPLE);
    for (Parameter parameter :
        List.of(Parameter.SAMPLE, Parameter.FREQUENCIES, Parameter.WRITE_MASTER)) {
      boolean wanted = parameter == Parameter.SAMPLE ? size > 0 : settings.isOn(parameter);
      if (wanted && scenario.engine() == EngineKind.CLASSES) {
        throw new BadInputException(
            parameter.flag()
                + " needs sequences, and --engine classes holds only counts. Leave it out, or use another engine.");
      }
    }
    long most = Math.min(scenario.greatestPopulationSize(), MOST);
    if (size < 0 || size > most) {
      throw new BadInputException(
          "--sample must be from 0 to the population (%s), not %s.".formatted(most, size));
    }
    Format format = settings.choice(Parameter.SAMPLE_FORMAT, Format.values());
    boolean fasta = size > 0 && format != Format.VCF;
    if (fasta && scenario.length() / 2.0 > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "--sample as FASTA needs room for a second genome of this length. Use --sample-format vcf, or raise -Xmx in JAVA_OPTS.");
    }
    Set<Long> steps = new TreeSet<>();
    for (String item : settings.numbers(Parameter.SAMPLE_AT)) {
      long step = Values.count(Parameter.SAMPLE_AT, item);
      if (step >= 1 && step <= scenario.steps()) {
        steps.add(step);
      } else if (!resumed) {
        throw Values.refusal(Parameter.SAMPLE_AT, item, "steps from 1 to --steps");
      }
    }
    return new SamplePlan(
        (int) size,
        fasta,
        size > 0 && format != Format.FASTA,
        settings.isOn(Parameter.FREQUENCIES),
        settings.isOn(Parameter.WRITE_MASTER),
        steps);
  }
}
