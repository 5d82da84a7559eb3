package org.replisome.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.replisome.BadInputException;

/**
 * The commands' parameters. Each one's flag, profile key, sweep axis and result line come from
 * here.
 */
enum Parameter {
  LENGTH(Kind.COUNT, "L", "Draw a random master of L bases, up to 2^32 (default: 101)."),
  SEQUENCE(Kind.TEXT, "ACGT", "Use these letters as the master."),
  MASTER(
      Kind.PATH,
      "FILE",
      "Read the master from FASTA or GenBank, plain or gzipped; - is standard input."),
  RECORD(Kind.TEXT, "NAME", "Choose a record of the master's file; 'all' joins them."),
  STRICT(Kind.SWITCH, "", "Refuse ambiguity codes and gaps in sequence files."),
  ALPHABET(Kind.COUNT, "4|2", "Use four letters, or only A and T (default: 4)."),
  EPSILON(Kind.NUMBER, "E", "Make a mismatch at each base with probability E (default: 0.008)."),
  MU(Kind.NUMBER, "M", "Make M mismatches a new strand on average, so that E = M / L."),
  TRANSITION_RATIO(
      Kind.NUMBER, "R", "Make R transitions for each transversion (default: 0.5, no bias)."),
  REPLICATION(Kind.WORD, "KIND", "semiconservative (default) or conservative."),
  REPAIR_FIDELITY(
      Kind.NUMBER,
      "P",
      "Let repair keep the old strand's letter with probability P (default: 0.5)."),
  SCHEME(Kind.WORD, "KIND", "cull (default), or wright-fisher, which implies conservative."),
  LANDSCAPE(
      Kind.WORD,
      "KIND",
      "single-peak (default), multiplicative, neutral, epistatic, truncation, table, peaks or measured."),
  K(Kind.NUMBER, "K", "On the single peak, the master's rate; all others have 1 (default: 100)."),
  S(Kind.NUMBER, "S", "On the multiplicative landscape, the rate is (1 - S)^distance."),
  EPISTASIS(Kind.NUMBER, "B", "On the epistatic landscape, the rate is (1 - S)^(distance^B)."),
  TOLERANCE(Kind.COUNT, "D", "Under truncation, the rate is 1 up to distance D, and 0 beyond."),
  RATES(Kind.PATH, "FILE", "Read the rate at each distance from a table: distance, rate."),
  PEAK(
      Kind.LIST,
      "SEQ:K:D",
      "Give the rate K within distance D of SEQ: letters, a file or 'master'. Repeatable."),
  EFFECTS(
      Kind.PATH,
      "FILE",
      "Read each letter's effect on the log rate from a table: site, letter, effect."),
  SCALE(Kind.NUMBER, "C", "Multiply those effects by C (default: 1)."),
  VIABILITY_GENE(
      Kind.TEXT, "A-B", "Give the rate K wherever sites A to B are intact on either strand."),
  REPAIR_GENE(
      Kind.TEXT,
      "A-B",
      "Let a parent repair errors while sites A to B are intact on either strand."),
  REPAIR_FAILURE(Kind.NUMBER, "P", "Let such a parent err at P times the error rate."),
  DT(
      Kind.NUMBER,
      "DT",
      "Let an organism replicate with probability rate * DT (default: 1 / greatest rate)."),
  DEATH(Kind.NUMBER, "P", "Let each organism die with probability P in each step (default: 0)."),
  POPULATION(Kind.COUNT, "N", "Cap the population at N, and start with N masters (default: 1e4)."),
  START(
      Kind.PATH,
      "FILE",
      "Start with one organism a FASTA record, or n where the header has ;size=n."),
  CHANGE(
      Kind.LIST,
      "STEP:KEY=V",
      "From STEP on, change the error rate, the landscape or N. Repeatable."),
  STEPS(Kind.COUNT, "T", "Run T steps in all (default: 1000)."),
  BURN_IN(Kind.COUNT, "B", "Take means over steps B + 1 to T (default: T / 2)."),
  REPLICATES(Kind.COUNT, "R", "Make R independent runs (default: 1)."),
  STOP_WHEN_LOST(Kind.SWITCH, "", "End each run at its first step with no master."),
  SEED(
      Kind.COUNT,
      "SEED",
      "Seed all randomness (default: drawn from system entropy, and reported)."),
  THREADS(
      Kind.COUNT, "COUNT", "Use this many threads (default: all cores). The result is the same."),
  KERNELS(Kind.WORD, "KIND", "auto (default), vector or scalar. The result is the same."),
  STORE(Kind.WORD, "KIND", "auto (default), flat or shared. The result is the same."),
  SAMPLE(
      Kind.COUNT,
      "COUNT",
      "Write this many genomes of the first run's last step to DIR/sample.fasta."),
  SAMPLE_FORMAT(Kind.WORD, "KIND", "fasta (default), vcf or both."),
  FREQUENCIES(
      Kind.SWITCH, "", "Write the letters' shares at each varying site to DIR/frequencies.csv."),
  SAMPLE_AT(
      Kind.LIST,
      "STEPS",
      "Write the sample and the frequencies at these steps too, as in 100,200."),
  WRITE_MASTER(Kind.SWITCH, "", "Write the master, the reference of the VCF, to DIR/master.fasta."),
  CHECKPOINT_EVERY(
      Kind.TEXT,
      "WHEN",
      "Save the run after so many steps, or a time such as 30s, 10m (default) or 2h; or never."),
  VARY(
      Kind.LIST,
      "KEY=VALUES",
      "Vary a parameter over a list (1,2,5), steps (0.1:1.5:0.1) or factors (1e2:1e6:x10). Repeatable."),
  PART(Kind.TEXT, "I/N", "Run only the I-th of N shares of the grid."),
  LENGTHS(Kind.LIST, "L,L,...", "Find the threshold at these lengths (default: 1e2,1e4,1e6)."),
  POPULATIONS(Kind.LIST, "N,N,...", "Find it at each of these populations."),
  DEFINITION(
      Kind.WORD,
      "KIND",
      "vanishing (default): the master fraction falls to 0; or loss: half of the runs lose the master by step T."),
  PRECISION(
      Kind.NUMBER,
      "P",
      "Stop when the 95%% interval's half-width is P times the value (default: 0.01)."),
  BUDGET(
      Kind.NUMBER, "COUNT", "Spend at most this many replications on one value (default: 1e11)."),
  METHOD(
      Kind.WORD,
      "KIND",
      "strand-classes, hamming-classes, all-sequences or gene-classes (default: the most exact that fits)."),
  TIMES(
      Kind.LIST,
      "T,T,...",
      "Also follow a population of masters to these times, as in 0.1,1,10 or 0:5:0.5."),
  OUT(Kind.PATH, "DIR", "Write the results to this folder."),
  OVERWRITE(Kind.SWITCH, "", "Replace earlier results in DIR."),
  JSON(Kind.SWITCH, "", "Print the result as one JSON object.");

  /** How a value is read. A list's flag may be repeated; its items are held as lines. */
  enum Kind {
    COUNT,
    NUMBER,
    WORD,
    TEXT,
    PATH,
    LIST,
    SWITCH
  }

  private final Kind kind;
  private final String label;
  private final String help;

  Parameter(Kind kind, String label, String help) {
    this.kind = kind;
    this.label = label;
    this.help = help;
  }

  /** Returns a constant's name as users type it. */
  static String spelling(Enum<?> constant) {
    return field(constant).replace('_', '-');
  }

  /** Returns a constant's name in JSON and CSV. */
  static String field(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a word in lower case and with hyphens, however it was typed. */
  static String normal(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Finds a key among some parameters.
   *
   * @param refusal the message for a key that is not there, to which a suggestion is added
   */
  static Parameter named(
      String key, Collection<Parameter> among, String refusal, String otherwise) {
    List<String> known = new ArrayList<>();
    for (Parameter parameter : among) {
      if (parameter.key().equals(normal(key))) {
        return parameter;
      }
      known.add(parameter.key());
    }
    String hint = Spelling.suggestion(normal(key), known);
    throw new BadInputException(refusal + (hint.isEmpty() ? " " + otherwise : hint));
  }

  /** Returns the parameters that decide a run's result, but for its seed. */
  static Set<Parameter> ofScenario() {
    return EnumSet.range(LENGTH, STOP_WHEN_LOST);
  }

  Kind kind() {
    return kind;
  }

  String key() {
    return spelling(this);
  }

  String flag() {
    return "--" + key();
  }

  String label() {
    return label;
  }

  String help() {
    return help;
  }

  /** Returns the earlier keys that lose their meaning when this one overrides them. */
  Collection<Parameter> displaces(String value) {
    return switch (this) {
      case LENGTH, SEQUENCE, MASTER, LENGTHS -> List.of(LENGTH, SEQUENCE, MASTER, RECORD, LENGTHS);
      case POPULATION, POPULATIONS -> List.of(POPULATION, POPULATIONS);
      case EPSILON, MU -> List.of(EPSILON, MU);
      case REPLICATION -> value.equals("conservative") ? List.of(REPAIR_FIDELITY) : List.of();
      case SCHEME -> value.equals("cull") ? List.of() : List.of(DT, REPAIR_FIDELITY, DEATH);
      case LANDSCAPE -> LandscapeKind.foreignTo(value);
      default -> List.of();
    };
  }
}
