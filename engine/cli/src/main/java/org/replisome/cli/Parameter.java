package org.replisome.cli;

import java.util.List;
import java.util.Locale;

/** The parameters of a run. Each one's flag, profile key and line in the result come from here. */
enum Parameter {
  LENGTH("L", "Draw a random master of L bases, up to 2^32 (default: 101)."),
  SEQUENCE("ACGT", "Use these letters as the master."),
  MASTER("FILE", "Read the master from FASTA or GenBank, plain or gzipped; - is standard input."),
  RECORD("NAME", "Choose a record of the master's file; 'all' joins them."),
  ALPHABET("4|2", "Use four letters, or only A and T (default: 4)."),
  POPULATION("N", "Cap the population at N, and start with N masters (default: 1e4)."),
  EPSILON("E", "Make a mismatch at each base with probability E (default: 0.008)."),
  MU("M", "Make M mismatches a new strand on average, so that E = M / L."),
  REPLICATION("KIND", "semiconservative (default) or conservative."),
  REPAIR_FIDELITY(
      "P", "Let repair keep the old strand's letter with probability P (default: 0.5)."),
  SCHEME("KIND", "cull (default), or wright-fisher, which implies conservative."),
  LANDSCAPE("KIND", "single-peak (default), multiplicative or neutral."),
  K("K", "On the single peak, the master's rate; all others have 1 (default: 100)."),
  S("S", "On the multiplicative landscape, the rate is (1 - S)^distance."),
  DT("DT", "Let an organism replicate with probability rate * DT (default: 1 / greatest rate)."),
  STEPS("T", "Run T steps in all (default: 1000)."),
  BURN_IN("B", "Take means over steps B + 1 to T (default: T / 2)."),
  REPLICATES("R", "Make R independent runs (default: 1)."),
  STOP_WHEN_LOST("", "End each run at its first step with no master."),
  SEED("SEED", "Seed all randomness (default: drawn from system entropy, and reported)."),
  THREADS("COUNT", "Use this many threads (default: all cores). The result is the same."),
  KERNELS("KIND", "auto (default), vector or scalar. The result is the same."),
  STORE("KIND", "auto (default), flat or shared. The result is the same."),
  SAMPLE("COUNT", "Write this many genomes of the first run's last step to DIR/sample.fasta."),
  OUT("DIR", "Write summary.json and trajectory.csv to this folder."),
  OVERWRITE("", "Replace earlier results in DIR, once this run has finished."),
  JSON("", "Print the result as one JSON object.");

  private final String label;
  private final String help;

  Parameter(String label, String help) {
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

  boolean isSwitch() {
    return label.isEmpty();
  }

  boolean isPath() {
    return this == MASTER || this == OUT;
  }

  /** Returns the profile's keys that lose their meaning when this flag overrides the profile. */
  List<Parameter> displaces(String value) {
    return switch (this) {
      case LENGTH, SEQUENCE, MASTER -> List.of(LENGTH, SEQUENCE, MASTER, RECORD);
      case EPSILON, MU -> List.of(EPSILON, MU);
      case REPLICATION -> value.equals("conservative") ? List.of(REPAIR_FIDELITY) : List.of();
      case SCHEME -> value.equals("cull") ? List.of() : List.of(DT, REPAIR_FIDELITY);
      case LANDSCAPE ->
          switch (value) {
            case "single-peak" -> List.of(S);
            case "multiplicative" -> List.of(K);
            default -> List.of(K, S);
          };
      default -> List.of();
    };
  }
}
