package org.replisome.lab.internal.input;

import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.gene.Feature;
import org.replisome.internal.io.sequence.Abundances;
import org.replisome.internal.io.sequence.FirstPopulation;
import org.replisome.internal.io.sequence.MasterFile;
import org.replisome.internal.io.sequence.PopulationFile;
import org.replisome.internal.io.sequence.ReadOptions;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.table.AminoTable;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.io.table.MasterFit;
import org.replisome.internal.io.table.RatesTable;
import org.replisome.internal.io.table.TableFile;
import org.replisome.lab.internal.host.Host;
import org.replisome.model.Scenario;

/**
 * What has been read from the files that settings name, each once. It can be saved and loaded, so
 * that a checkpoint or another machine needs none of the files.
 */
public final class Inputs {
  /** What a file's letters may be. */
  public record Letters(int alphabet, boolean strict) {}

  private final long seed;

  /** Null where all has been read, and all notices given, before. */
  private final @Nullable Host host;

  private final StoredInputs stored;
  private final Map<String, PopulationFile> records = new HashMap<>();
  private final Map<String, RatesTable> rates = new HashMap<>();
  private final Map<String, EffectsTable> effects = new HashMap<>();
  private final Map<String, AminoTable> aminoEffects = new HashMap<>();
  private final IdentityHashMap<Sequence, Long> fingerprints = new IdentityHashMap<>();
  private final Map<String, Long> tableFingerprints = new HashMap<>();
  private final Set<String> said = new HashSet<>();
  private final Set<List<Object>> checked = new HashSet<>();
  private final List<Path> files = new ArrayList<>();

  /** Takes the seed that chooses letters for ambiguity codes. */
  public Inputs(long seed, Host host) {
    this(seed, host, StoredInputs.empty(false));
  }

  private Inputs(long seed, @Nullable Host host, StoredInputs stored) {
    this.seed = seed;
    this.host = host;
    this.stored = stored;
  }

  public static Inputs load(BinaryForm in) throws IOException {
    return new Inputs(0, null, StoredInputs.load(in));
  }

  public synchronized void save(DataOutput out) throws IOException {
    stored.save(out);
  }

  /** Returns the files that were read, which no result may replace. */
  public synchronized List<Path> files() {
    return List.copyOf(files);
  }

  /** Passes a notice on, unless it has been given before. */
  public synchronized void notice(String text) {
    if (host != null && said.add(text)) {
      host.notice(text);
    }
  }

  /** Passes on a notice about a file. */
  public void notice(String file, String text) {
    notice(shown(file) + ": " + text);
  }

  private InputStream open(String file) {
    if (host == null) {
      throw new BadInputException(
          "The stored run lacks the content of " + file + ". Start it again.");
    }
    files.add(InputFiles.path(file.equals("-") ? "/dev/stdin" : file));
    return file.equals("-") ? host.standardInput() : InputFiles.open(file);
  }

  private static String shown(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  private ReadOptions options(Letters letters) {
    return new ReadOptions(seed, letters.alphabet, letters.strict, this::notice);
  }

  private interface Reading<T> {
    T get() throws IOException;
  }

  private synchronized <T> T once(Map<String, T> read, String key, String file, Reading<T> reading)
      throws IOException {
    T known = read.get(key);
    if (known == null) {
      try {
        known = reading.get();
      } catch (OutOfMemoryError e) {
        throw new BadInputException(
            "%s does not fit in the %s MB that this JVM may use. Raise -Xmx in JAVA_OPTS, or leave out of the file what is not needed."
                .formatted(shown(file), Runtime.getRuntime().maxMemory() / 1_000_000));
      }
      read.put(key, known);
    }
    return known;
  }

  /** Returns a record of a file; with an empty name, its only one. */
  public Reference sequence(String file, String record, Letters letters) throws IOException {
    return once(
        stored.sequences(),
        file + "\n" + record + "\n" + letters.alphabet,
        file,
        () -> {
          try (InputStream in = open(file)) {
            return MasterFile.read(
                in, shown(file), record.isEmpty() ? null : record, options(letters));
          }
        });
  }

  /** Returns a first population, lined up with a master or else with its first record. */
  public FirstPopulation population(
      String file, Abundances.Rule rule, @Nullable Reference master, Letters letters)
      throws IOException {
    String asRead = file + "\n\n" + letters.alphabet + (stored.formatOne() ? "" : "\n" + rule);

    return once(
        stored.populations(),
        master != null && !stored.formatOne()
            ? asRead + "\n" + master.sequence().fingerprint()
            : asRead,
        file,
        () -> {
          long length = master == null ? 0 : master.sequence().length();
          Reading<PopulationFile> reading =
              () -> {
                try (InputStream in = open(file)) {
                  return PopulationFile.read(in, shown(file), rule, length, options(letters));
                }
              };
          return once(records, asRead, file, reading).alignTo(master, options(letters));
        });
  }

  private TableFile table(String file) throws IOException {
    Reading<byte[]> reading =
        () -> {
          try (InputStream in = open(file)) {
            return TableFile.read(in, shown(file)).bytes();
          }
        };
    return new TableFile(
        once(stored.tables(), file, file, reading), shown(file), stored.formatOne());
  }

  public RatesTable rates(String file) throws IOException {
    return once(rates, file, file, () -> RatesTable.read(table(file)));
  }

  /** Returns a table of effects, whose rows may name the records of a master. */
  public EffectsTable effects(String file, EffectsTable.Scale scale, @Nullable Reference master)
      throws IOException {
    String key = file + "\n" + scale + "\n" + (master == null ? "" : master.segments());
    return once(effects, key, file, () -> EffectsTable.read(table(file), scale, master));
  }

  /**
   * Refuses a master that a table contradicts, and remarks on one that it seems not to be for.
   *
   * @param master null if it is random, and so the scenario's own
   * @param scaleGiven whether the user has said what the values are
   */
  public synchronized void checkFit(
      String file,
      EffectsTable table,
      @Nullable Reference master,
      Scenario scenario,
      boolean scaleGiven) {
    Object which = master == null ? scenario.length() : fingerprint(master.sequence());
    if (host == null || !checked.add(List.of(table, which))) {
      return;
    }
    MasterFit fit = table.fit();
    if (master != null) {
      fit.require(master, false);
      fit.doubt(master).ifPresent(doubt -> notice(file, doubt));
    } else if (fit.constrainsMaster()) {
      fit.require(Reference.of(scenario.master(), ""), true);
    }
    table.placement().ifPresent(remark -> notice(file, remark));
    remarkOnEffects(
        file, master == null && !fit.constrainsMaster(), !scaleGiven && table.looksLikeRatios());
  }

  /** Gives those of two notices that hold for a table of letters or of amino acids. */
  public void remarkOnEffects(String file, boolean onRandomMaster, boolean likeRatios) {
    if (onRandomMaster) {
      notice(
          file,
          "its effects are laid on a random master. Give the one that they were measured on with --master.");
    }
    if (likeRatios) {
      notice(
          file,
          "its values look like ratios, since none is negative, but were read as logarithms. Say which with --effect-scale ratio or --effect-scale log.");
    }
  }

  /** Returns a table of amino acids' effects; with an empty column, the usual one is read. */
  public AminoTable aminoEffects(String file, EffectsTable.Scale scale, String column)
      throws IOException {
    return once(
        aminoEffects,
        file + "\n" + scale + "\n" + column,
        file,
        () -> AminoTable.read(table(file), scale, column));
  }

  /**
   * Returns a master's features. They are stored, among the tables, only once they are asked for.
   */
  public List<Feature> features(String file, Reference master) throws IOException {
    String key = file + "\nfeatures\n" + fingerprint(master.sequence());
    return Feature.decode(
        once(stored.tables(), key, file, () -> Feature.encode(master.features())));
  }

  /** Returns a hash of a sequence that was read, and works it out only once. */
  public synchronized long fingerprint(Sequence sequence) {
    return fingerprints.computeIfAbsent(sequence, Sequence::fingerprint);
  }

  /** Returns a hash of a table's bytes. */
  public long tableFingerprint(String file) throws IOException {
    return once(
        tableFingerprints,
        file,
        file,
        () -> {
          byte[] bytes = table(file).bytes();
          CRC32C checksum = new CRC32C();
          checksum.update(bytes);
          return (long) bytes.length << 32 | checksum.getValue();
        });
  }
}
