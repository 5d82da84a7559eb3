package org.replisome.lab.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.replisome.BadInputException;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;

/**
 * Which genomes are written.
 *
 * @param strands whether the FASTA has both strands of each chromosome
 * @param steps those at which they are written besides the last
 * @param replicates tells, by their numbers from 0, which also get a folder of their own
 */
public record SamplePlan(
    int size,
    boolean fasta,
    boolean strands,
    boolean vcf,
    boolean frequencies,
    boolean master,
    boolean tree,
    Set<Long> steps,
    IntPredicate replicates) {
  private enum Format {
    FASTA,
    VCF,
    BOTH,
    STRANDS
  }

  /** A run that is resumed may have been shortened, and then drops the steps past its end. */
  static SamplePlan of(Settings settings, Scenario scenario, boolean resumed) {
    int size = scenario.sampling().size();
    for (Parameter parameter : List.of(Parameter.FREQUENCIES, Parameter.WRITE_MASTER)) {
      if (settings.isOn(parameter) && scenario.engine() == EngineKind.CLASSES) {
        throw new BadInputException(
            parameter.flag()
                + " needs sequences, and --engine classes holds only counts. Leave it out, or use another engine.");
      }
    }
    Format format = settings.choice(Parameter.SAMPLE_FORMAT, Format.values());
    if (format == Format.STRANDS && scenario.twoStrands().isEmpty()) {
      throw new BadInputException(
          "--sample-format strands needs cells with two strands. Add --chromosomes 1, or use --sample-format fasta.");
    }
    boolean fasta = size > 0 && format != Format.VCF;
    if (fasta
        && settings.has(Parameter.OUT)
        && scenario.length() / 2.0 > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "--sample as FASTA needs room for a second genome of this length. Use --sample-format vcf, or raise -Xmx in JAVA_OPTS.");
    }
    Set<Long> steps = new TreeSet<>();
    for (long step : scenario.sampling().steps()) {
      if (step >= 1 && step <= scenario.steps()) {
        steps.add(step);
      } else if (!resumed) {
        throw Values.refusal(Parameter.SAMPLE_AT, Long.toString(step), "steps from 1 to --steps");
      }
    }
    return new SamplePlan(
        size,
        fasta,
        format == Format.STRANDS,
        size > 0 && (format == Format.VCF || format == Format.BOTH),
        settings.isOn(Parameter.FREQUENCIES),
        settings.isOn(Parameter.WRITE_MASTER),
        scenario.sampling().genealogy(),
        steps,
        replicatesOf(settings, scenario.replicates()));
  }

  private static IntPredicate replicatesOf(Settings settings, int count) {
    Parameter parameter = Parameter.SAMPLE_REPLICATES;
    if (settings.given(parameter).map(Names::normal).orElse("").equals("all")) {
      return replicate -> true;
    }
    Set<Long> chosen = new HashSet<>();
    for (String item : settings.numbers(parameter)) {
      long number = item.matches("\\p{Alpha}+") ? 0 : Values.count(parameter, item);
      if (number < 1 || number > count) {
        throw Values.refusal(parameter, item, "'all', or numbers from 1 to --replicates");
      }
      chosen.add(number);
    }
    return replicate -> chosen.contains(replicate + 1L);
  }
}
