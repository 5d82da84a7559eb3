package org.replisome.cli;

import static org.replisome.cli.Parameter.EFFECTS;
import static org.replisome.cli.Parameter.EPISTASIS;
import static org.replisome.cli.Parameter.K;
import static org.replisome.cli.Parameter.LANDSCAPE;
import static org.replisome.cli.Parameter.PEAK;
import static org.replisome.cli.Parameter.RATES;
import static org.replisome.cli.Parameter.S;
import static org.replisome.cli.Parameter.SCALE;
import static org.replisome.cli.Parameter.TOLERANCE;
import static org.replisome.cli.Parameter.VIABILITY_GENE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.model.Gene;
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
  MEASURED;

  static final double PAPER_K = 100;

  private static final String PEAK_FORM = "(.+?):([-+0-9.eE_]+)(?::([-+0-9eE_]+))?";

  private List<Parameter> parameters() {
    return switch (this) {
      case SINGLE_PEAK -> List.of(K, VIABILITY_GENE);
      case MULTIPLICATIVE -> List.of(S);
      case NEUTRAL -> List.of();
      case EPISTATIC -> List.of(EPISTASIS, S);
      case TRUNCATION -> List.of(TOLERANCE);
      case TABLE -> List.of(RATES);
      case PEAKS -> List.of(PEAK);
      case MEASURED -> List.of(EFFECTS, SCALE);
    };
  }

  static Set<Parameter> allParameters() {
    return EnumSet.range(LANDSCAPE, VIABILITY_GENE);
  }

  /** Returns the parameters of all landscapes but the one of a name. */
  static Set<Parameter> foreignTo(String name) {
    Set<Parameter> foreign = EnumSet.range(K, VIABILITY_GENE);
    for (LandscapeKind kind : values()) {
      if (Parameter.spelling(kind).equals(name)) {
        foreign.removeAll(kind.parameters());
      }
    }
    return foreign;
  }

  /** Returns the kind that is named, or else the one that a parameter of its own implies. */
  static LandscapeKind of(Settings settings) {
    LandscapeKind implied = SINGLE_PEAK;
    for (LandscapeKind kind : EnumSet.range(EPISTATIC, MEASURED)) {
      implied = settings.has(kind.parameters().get(0)) ? kind : implied;
    }
    return settings.choice(LANDSCAPE, values()).orElse(implied);
  }

  Landscape build(Settings settings, Inputs inputs) throws IOException {
    for (LandscapeKind home : values()) {
      for (Parameter parameter : home.parameters()) {
        if (settings.has(parameter) && !parameters().contains(parameter)) {
          throw new BadInputException(
              "%s has no effect on the %s landscape. Leave it out, or use --landscape %s."
                  .formatted(parameter.flag(), Parameter.spelling(this), Parameter.spelling(home)));
        }
      }
    }
    return switch (this) {
      case SINGLE_PEAK -> {
        double k = settings.number(K).orElse(PAPER_K);
        yield settings.has(VIABILITY_GENE)
            ? Landscape.viabilityGene(k, gene(settings, VIABILITY_GENE))
            : Landscape.singlePeak(k);
      }
      case MULTIPLICATIVE -> Landscape.multiplicative(cost(settings));
      case NEUTRAL -> Landscape.neutral();
      case EPISTATIC ->
          Landscape.epistatic(
              cost(settings), needed(settings, EPISTASIS).number(EPISTASIS).orElseThrow());
      case TRUNCATION ->
          Landscape.truncation(needed(settings, TOLERANCE).count(TOLERANCE).orElseThrow());
      case TABLE -> inputs.rates(needed(settings, RATES).text(RATES).orElseThrow());
      case PEAKS -> peaks(needed(settings, PEAK), inputs);
      case MEASURED ->
          Landscape.measured(
              inputs.effects(needed(settings, EFFECTS).text(EFFECTS).orElseThrow()),
              settings.number(SCALE).orElse(1.0));
    };
  }

  private Settings needed(Settings settings, Parameter parameter) {
    settings.required(parameter, "--landscape " + Parameter.spelling(this) + " needs more.");
    return settings;
  }

  private double cost(Settings settings) {
    if (!settings.has(S)) {
      throw new BadInputException(
          "--landscape %s needs the cost of one difference. Add it, as in --s 0.2."
              .formatted(Parameter.spelling(this)));
    }
    return settings.number(S).orElseThrow();
  }

  static Gene gene(Settings settings, Parameter parameter) {
    String[] ends = settings.text(parameter).orElseThrow().split("-", -1);
    if (ends.length != 2) {
      throw settings.refusal(parameter, "a range of sites, such as 1-50", "");
    }
    return Gene.of(
        Settings.lone(parameter, ends[0]).count(parameter).orElseThrow(),
        Settings.lone(parameter, ends[1]).count(parameter).orElseThrow());
  }

  private static Landscape peaks(Settings settings, Inputs inputs) throws IOException {
    List<Peak> peaks = new ArrayList<>();
    for (String item : settings.items(PEAK)) {
      Matcher parts = parts(item);
      double height = Settings.lone(PEAK, parts.group(2)).number(PEAK).orElseThrow();
      long tolerance =
          Settings.lone(PEAK, Objects.requireNonNullElse(parts.group(3), "0"))
              .count(PEAK)
              .orElseThrow();
      String place = parts.group(1);
      if (place.equals("master")) {
        peaks.add(Peak.atMaster(height, tolerance));
      } else {
        Sequence centre =
            isFile(place) ? inputs.sequence(place, "", settings).sequence() : Sequence.of(place);
        peaks.add(Peak.at(centre, height, tolerance));
      }
    }
    return Landscape.peaks(peaks);
  }

  private static Matcher parts(String peak) {
    Matcher parts = Pattern.compile(PEAK_FORM).matcher(peak.strip());
    if (!parts.matches()) {
      throw Settings.lone(PEAK, peak)
          .refusal(PEAK, "a sequence, a height and a tolerance, such as master:10:2", "");
    }
    return parts;
  }

  private static boolean isFile(String place) {
    return !place.equals("master") && !place.matches("[ACGTUacgtu]+");
  }

  /** Returns a peak with its file, if it names one, replaced. */
  static String withFile(String peak, UnaryOperator<String> replacement) {
    String place = parts(peak).group(1);
    return (isFile(place) ? replacement.apply(place) : place)
        + peak.strip().substring(place.length());
  }
}
