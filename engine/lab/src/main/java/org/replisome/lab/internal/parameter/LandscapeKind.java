package org.replisome.lab.internal.parameter;

import static org.replisome.lab.internal.parameter.Parameter.EFFECTS;
import static org.replisome.lab.internal.parameter.Parameter.EFFECT_SCALE;
import static org.replisome.lab.internal.parameter.Parameter.EPISTASIS;
import static org.replisome.lab.internal.parameter.Parameter.K;
import static org.replisome.lab.internal.parameter.Parameter.LANDSCAPE;
import static org.replisome.lab.internal.parameter.Parameter.PEAK;
import static org.replisome.lab.internal.parameter.Parameter.RATES;
import static org.replisome.lab.internal.parameter.Parameter.S;
import static org.replisome.lab.internal.parameter.Parameter.SCALE;
import static org.replisome.lab.internal.parameter.Parameter.TOLERANCE;
import static org.replisome.lab.internal.parameter.Parameter.VIABILITY_GENE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.lab.internal.format.Names;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;

/** The landscapes that have a name, and how each is made from its parameters. */
enum LandscapeKind {
  SINGLE_PEAK,
  MULTIPLICATIVE,
  NEUTRAL,
  EPISTATIC,
  TRUNCATION,
  TABLE,
  PEAKS,
  MEASURED,
  ADDITIVE;

  private static final Pattern PEAK_FORM =
      Pattern.compile("(.+?):([-+0-9.eE_]+)(?::([-+0-9eE_]+))?");

  /**
   * Tells whether the settings have what it needs, which implies it unless a later kind's is there.
   */
  private boolean isImpliedBy(Settings settings) {
    return this != NEUTRAL
        && (settings.has(parameters().get(0))
            || (this == ADDITIVE && settings.has(Parameter.AMINO_EFFECTS)));
  }

  /** Returns its parameters, the one that it needs first. */
  List<Parameter> parameters() {
    return switch (this) {
      case SINGLE_PEAK -> List.of(K, VIABILITY_GENE);
      case MULTIPLICATIVE -> List.of(S);
      case NEUTRAL -> List.of();
      case EPISTATIC -> List.of(EPISTASIS, S);
      case TRUNCATION -> List.of(TOLERANCE);
      case TABLE -> List.of(RATES);
      case PEAKS -> List.of(PEAK);
      case MEASURED -> List.of(EFFECTS, SCALE, EFFECT_SCALE);
      case ADDITIVE ->
          List.of(
              Parameter.DFE,
              Parameter.AMINO_EFFECTS,
              Parameter.CDS,
              Parameter.EFFECT_COLUMN,
              EFFECTS,
              SCALE,
              EFFECT_SCALE);
    };
  }

  /** Returns the keys of all landscapes but the one of a name. */
  static Collection<String> keysForeignTo(String name) {
    Set<Parameter> foreign = Parameter.ofTopics(Topic.LANDSCAPE);
    for (LandscapeKind kind : values()) {
      if (Names.word(kind).equals(name)) {
        foreign.removeAll(kind.parameters());
      }
    }
    return foreign.stream().map(Parameter::key).toList();
  }

  /** Returns the kind that is named, or else the one that a parameter of its own implies. */
  static LandscapeKind of(Settings settings) {
    if (settings.has(LANDSCAPE)) {
      return settings.choice(LANDSCAPE, values());
    }
    LandscapeKind implied = SINGLE_PEAK;
    for (LandscapeKind kind : values()) {
      implied = kind.isImpliedBy(settings) ? kind : implied;
    }
    return implied;
  }

  Landscape build(Settings settings, LandscapeParts parts) throws IOException {
    for (LandscapeKind home : values()) {
      for (Parameter parameter : home.parameters()) {
        if (settings.has(parameter) && !parameters().contains(parameter)) {
          throw new BadInputException(
              "%s has no effect on the %s landscape. Leave it out, or use --landscape %s."
                  .formatted(parameter.flag(), Names.word(this), Names.word(home)));
        }
      }
    }
    if (parameters().contains(S) && !settings.has(S)) {
      throw new BadInputException(
          "--landscape %s needs the cost of one difference. Add it, as in --s 0.2."
              .formatted(Names.word(this)));
    }
    if (this != SINGLE_PEAK && this != NEUTRAL && !isImpliedBy(settings)) {
      settings.required(parameters().get(0), "--landscape " + Names.word(this) + " needs more.");
    }
    return switch (this) {
      case SINGLE_PEAK ->
          settings.has(VIABILITY_GENE)
              ? Landscape.viabilityGene(
                  settings.number(K), parts.gene(settings.text(VIABILITY_GENE)))
              : Landscape.singlePeak(settings.number(K));
      case MULTIPLICATIVE -> Landscape.multiplicative(settings.number(S));
      case NEUTRAL -> Landscape.neutral();
      case EPISTATIC -> Landscape.epistatic(settings.number(S), settings.number(EPISTASIS));
      case TRUNCATION -> Landscape.truncation(settings.count(TOLERANCE));
      case TABLE -> parts.rates(settings.text(RATES)).landscape();
      case PEAKS -> peaks(settings, parts);
      case ADDITIVE -> parts.additive(settings);
      case MEASURED ->
          Landscape.measured(parts.effects(settings).effects(), settings.number(SCALE));
    };
  }

  private static Landscape peaks(Settings settings, LandscapeParts parts) throws IOException {
    List<Peak> peaks = new ArrayList<>();
    for (String item : settings.items(PEAK)) {
      Matcher form = peakForm(item);
      double height = Values.number(PEAK, form.group(2));
      long tolerance = Values.count(PEAK, Objects.requireNonNullElse(form.group(3), "0"));
      String place = form.group(1);
      if (place.equals("master")) {
        peaks.add(Peak.atMaster(height, tolerance));
      } else {
        peaks.add(
            Peak.at(isFile(place) ? parts.centre(place) : Sequence.of(place), height, tolerance));
      }
    }
    return parts.peaks(peaks);
  }

  private static Matcher peakForm(String peak) {
    Matcher form = PEAK_FORM.matcher(peak.strip());
    if (!form.matches()) {
      throw Values.refusal(PEAK, peak, "a sequence, a height and a tolerance, such as master:10:2");
    }
    return form;
  }

  private static boolean isFile(String place) {
    return !place.equals("master") && !place.matches("[ACGTUacgtu]+");
  }

  /** Returns a peak with its file, if it names one, replaced. */
  static String withFile(String peak, UnaryOperator<String> replacement) {
    String place = peakForm(peak).group(1);
    return (isFile(place) ? replacement.apply(place) : place)
        + peak.strip().substring(place.length());
  }
}
