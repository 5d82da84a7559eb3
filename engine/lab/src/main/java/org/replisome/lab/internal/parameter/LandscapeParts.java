package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.io.table.RatesTable;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Scenario;

/**
 * The genes, peaks and tables of one scenario. All its epochs share them, since each would
 * otherwise add tallies to every organism.
 */
final class LandscapeParts {
  private final Inputs inputs;
  private final Inputs.Letters letters;
  private final @Nullable Reference master;
  private final Map<String, Long> centres = new HashMap<>();
  private @Nullable Gene gene;
  private @Nullable Landscape peaks;
  private @Nullable EffectsTable effects;
  private @Nullable RatesTable rates;

  /** Takes the master, unless that is random. */
  LandscapeParts(Inputs inputs, Inputs.Letters letters, @Nullable Reference master) {
    this.inputs = inputs;
    this.letters = letters;
    this.master = master;
  }

  Gene gene(String sites) {
    gene = gene == null ? Values.gene(Parameter.VIABILITY_GENE, sites) : gene;
    return gene;
  }

  Landscape peaks(List<Peak> all) {
    peaks = peaks == null ? Landscape.peaks(all) : peaks;
    return peaks;
  }

  Sequence centre(String file) throws IOException {
    Sequence centre = inputs.sequence(file, "", letters).sequence();
    centres.put(file, inputs.fingerprint(centre));
    return centre;
  }

  RatesTable rates(String file) throws IOException {
    rates = inputs.rates(file);
    return rates;
  }

  EffectsTable effects(Settings settings) throws IOException {
    if (effects == null) {
      EffectsTable.Scale scale =
          settings.choice(Parameter.EFFECT_SCALE, EffectsTable.Scale.values());
      effects = inputs.effects(settings.text(Parameter.EFFECTS), scale, master);
    }
    return effects;
  }

  /** Holds any table of effects against the master, once the scenario has that. */
  void checkFit(Settings settings, Scenario scenario) {
    if (effects != null) {
      inputs.checkFit(
          settings.text(Parameter.EFFECTS),
          effects,
          master,
          scenario,
          settings.has(Parameter.EFFECT_SCALE));
    }
  }

  /** Tells whether a table fits only the random master of this one seed. */
  boolean needThisSeedsMaster() {
    return master == null && effects != null && effects.fit().constrainsMaster();
  }

  /**
   * Returns what stands for the files in a stored run's key: hashes of their content, and a mark
   * where study format 1 began by reading the same bytes as other values.
   */
  Map<String, Object> identity(Settings settings) throws IOException {
    Map<String, Object> identity = new HashMap<>();
    for (Parameter table : List.of(Parameter.RATES, Parameter.EFFECTS)) {
      if (settings.has(table)) {
        identity.put(table.field(), inputs.tableFingerprint(settings.text(table)));
      }
    }
    if ((rates != null && rates.hasThousands())
        || (effects != null && effects.hasThousandsOrSegments())) {
      identity.put(
          "table_layout",
          master == null
              ? ""
              : master.segments().stream().map(part -> part.name() + ":" + part.length()).toList());
    }
    if ("ratio".equals(settings.typed(Parameter.EFFECT_SCALE))) {
      identity.put(Parameter.EFFECT_SCALE.field(), "ratio");
    }
    if (settings.has(Parameter.PEAK)) {
      identity.put(
          Parameter.PEAK.field(),
          settings.items(Parameter.PEAK).stream()
              .map(peak -> LandscapeKind.withFile(peak, file -> String.valueOf(centres.get(file))))
              .toList());
    }
    return identity;
  }
}
