package org.replisome.lab.internal.plan;

import java.util.List;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.ModelReader;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.population.Execution;

/** The paper's figures, from one seed. */
public record PaperPlan(long seed, Execution execution, Destination out) {
  public static PaperPlan of(Settings settings, Host host) {
    settings.required(Parameter.OUT, "The figures need a folder.");
    return new PaperPlan(
        Seeds.of(settings, host),
        ModelReader.executionOf(settings),
        Destination.of(settings, List.of()).orElseThrow());
  }
}
