package org.replisome.lab.internal.plan;

import java.util.List;
import org.replisome.BadInputException;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.ModelReader;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.population.Execution;

/**
 * The paper's figures, from one seed.
 *
 * @param seedGiven whether the user chose the seed; if not, that of unfinished figures may be taken
 */
public record PaperPlan(long seed, boolean seedGiven, Execution execution, Destination out) {
  public static PaperPlan of(Settings settings, Host host) {
    settings.required(Parameter.OUT, "The figures need a folder.");
    return new PaperPlan(
        Seeds.of(settings, host),
        settings.has(Parameter.SEED),
        ModelReader.executionOf(settings),
        Destination.of(settings, List.of()).orElseThrow());
  }

  /** Returns the plan for a folder whose figures were begun with some seed, and not finished. */
  public PaperPlan after(long unfinished) {
    if (seedGiven && seed != unfinished && !out.overwrite()) {
      throw new BadInputException(
          "--out %s holds unfinished figures of seed %s. Leave out --seed to finish them, or add --overwrite."
              .formatted(out.folder(), unfinished));
    }
    // Any figures there are either of the stopped command, or were given up to it.
    Destination replacing = new Destination(out.folder(), true, out.inputs());
    return new PaperPlan(seedGiven ? seed : unfinished, true, execution, replacing);
  }
}
