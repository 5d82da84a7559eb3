package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.io.table.RatesTable;
import org.replisome.internal.range.Require;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Scenario;
import org.replisome.model.SiteEffects;

/**
 * The genes, peaks and tables of one scenario. All its epochs share them, since each would
 * otherwise add tallies to every organism.
 */
final class LandscapeParts {
  private final Inputs inputs;
  private final Inputs.Letters letters;
  private final @Nullable Reference master;
  private final Map<String, Long> centres = new HashMap<>();
  private final Map<Double, Landscape> additiveByScale = new HashMap<>();
  private List<AminoEffects> proteins = List.of();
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

  /** Tells whether there is a table of effects, for a scale to apply to. */
  static boolean hasTables(Settings settings) {
    return settings.has(Parameter.EFFECTS) || settings.has(Parameter.AMINO_EFFECTS);
  }

  Landscape additive(Settings settings) throws IOException {
    for (Parameter ofTables : List.of(Parameter.SCALE, Parameter.EFFECT_SCALE)) {
      Require.that(
          hasTables(settings) || !settings.has(ofTables),
          ofTables.flag()
              + " is for the tables of --effects and --amino-effects, and has no effect on --dfe. Leave it out.");
    }
    if (proteins.isEmpty() && settings.has(Parameter.AMINO_EFFECTS)) {
      proteins = Proteins.of(settings, inputs, master);
    }
    List<SiteEffects> ofLetters =
        settings.has(Parameter.EFFECTS) ? List.of(effects(settings).effects()) : List.of();
    return additiveByScale.computeIfAbsent(
        settings.number(Parameter.SCALE),
        scale -> Landscape.additive(dfe(settings), ofLetters, proteins, scale));
  }

  private static List<DfeComponent> dfe(Settings settings) {
    return settings.items(Parameter.DFE).stream().map(Values::dfeComponent).toList();
  }

  List<AminoEffects> proteins() {
    return proteins;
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
    if (settings.has(Parameter.DFE)) {
      // Numbers as their bits: how a double prints depends on the JDK.
      identity.put(
          Parameter.DFE.field(),
          dfe(settings).stream()
              .map(
                  part ->
                      part.kind()
                          + Stream.of(part.share(), part.mean(), part.shape())
                              .map(Double::toHexString)
                              .toList()
                              .toString())
              .toList());
    }
    if (!proteins.isEmpty()) {
      List<Long> tables = new ArrayList<>();
      for (String file : settings.items(Parameter.AMINO_EFFECTS)) {
        tables.add(inputs.tableFingerprint(file));
      }
      identity.put(Parameter.AMINO_EFFECTS.field(), tables);
      identity.put(
          Parameter.CDS.field(),
          proteins.stream().map(each -> each.name() + "=" + each.range()).toList());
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
