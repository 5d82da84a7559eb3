package org.replisome.cli;

import java.io.ByteArrayInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.io.MasterReader;
import org.replisome.io.Tables;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.SiteEffects;

/**
 * What has been read from the files that settings name, each once. It can be saved and loaded, so
 * that a checkpoint or another machine needs none of the files.
 */
final class Inputs {
  private static final int MOST_TABLE_BYTES = 1 << 29;

  /** A sequence, and the name of its record. */
  record Named(Sequence sequence, String name) {}

  private final long seed;

  /** Null where all has been read before. */
  private final @Nullable Console console;

  private final Map<String, Named> sequences = new TreeMap<>();
  private final Map<String, List<Founder>> populations = new TreeMap<>();
  private final Map<String, byte[]> tables = new TreeMap<>();
  private final Map<String, Landscape> rates = new HashMap<>();
  private final Map<String, SiteEffects> effects = new HashMap<>();
  private final IdentityHashMap<Sequence, Long> fingerprints = new IdentityHashMap<>();

  /** Takes the seed that chooses letters for ambiguity codes. */
  Inputs(long seed, @Nullable Console console) {
    this.seed = seed;
    this.console = console;
  }

  private Console console(String file) {
    if (console == null) {
      throw new BadInputException(
          "The stored run lacks the content of " + file + ". Start it again.");
    }
    return console;
  }

  private InputStream open(String file) {
    InputStream standard = console(file).in();
    return file.equals("-") ? standard : InputFiles.open(file);
  }

  private static String shown(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  private static String key(String file, String record, Settings settings) {
    return file + "\n" + record + "\n" + settings.count(Parameter.ALPHABET).orElse(4L);
  }

  private MasterReader reader(String file, Settings settings) {
    MasterReader reader = new MasterReader(seed, console(file)::notice);
    reader = settings.isOn(Parameter.STRICT) ? reader.strict() : reader;
    return settings.count(Parameter.ALPHABET).orElse(4L) == 2 ? reader.twoLetters() : reader;
  }

  private interface Reading<T> {
    T get() throws IOException;
  }

  private synchronized <T> T once(Map<String, T> read, String key, Reading<T> reading)
      throws IOException {
    T known = read.get(key);
    if (known == null) {
      known = reading.get();
      read.put(key, known);
    }
    return known;
  }

  Named sequence(String file, String record, Settings settings) throws IOException {
    return once(
        sequences,
        key(file, record, settings),
        () -> {
          MasterReader reader =
              record.isEmpty() ? reader(file, settings) : reader(file, settings).record(record);
          try (InputStream in = open(file)) {
            return new Named(reader.read(in, shown(file)), reader.recordName());
          }
        });
  }

  List<Founder> founders(String file, Settings settings) throws IOException {
    return once(
        populations,
        key(file, "", settings),
        () -> {
          try (InputStream in = open(file)) {
            return reader(file, settings).readPopulation(in, shown(file));
          }
        });
  }

  Landscape rates(String file) throws IOException {
    return once(
        rates, file, () -> Tables.rates(new ByteArrayInputStream(table(file)), shown(file)));
  }

  SiteEffects effects(String file) throws IOException {
    return once(
        effects, file, () -> Tables.effects(new ByteArrayInputStream(table(file)), shown(file)));
  }

  private byte[] table(String file) throws IOException {
    return once(tables, file, () -> readTable(file));
  }

  private byte[] readTable(String file) throws IOException {
    long most = Math.min(MOST_TABLE_BYTES, Runtime.getRuntime().maxMemory() / 8);
    try (InputStream in = open(file)) {
      byte[] bytes = in.readNBytes((int) most + 1);
      if (bytes.length > most) {
        throw new BadInputException(
            "%s is over %s MB. A table may take 512 MB, and an eighth of the heap: gzip it, or raise -Xmx in JAVA_OPTS."
                .formatted(shown(file), most >> 20));
      }
      return bytes;
    }
  }

  /** Returns a hash of a sequence that was read, and works it out only once. */
  synchronized long fingerprint(Sequence sequence) {
    return fingerprints.computeIfAbsent(sequence, Sequence::fingerprint);
  }

  long tableFingerprint(String file) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(table(file));
    return (long) table(file).length << 32 | checksum.getValue();
  }

  synchronized void save(DataOutput out) throws IOException {
    out.writeInt(sequences.size());
    for (Map.Entry<String, Named> entry : sequences.entrySet()) {
      Packed.writeText(out, entry.getKey());
      Packed.writeText(out, entry.getValue().name);
      Packed.writeSequence(out, entry.getValue().sequence);
    }
    out.writeInt(populations.size());
    for (Map.Entry<String, List<Founder>> entry : populations.entrySet()) {
      Packed.writeText(out, entry.getKey());
      out.writeInt(entry.getValue().size());
      for (Founder founder : entry.getValue()) {
        Packed.writeSequence(out, founder.genome());
        out.writeLong(founder.count());
      }
    }
    out.writeInt(tables.size());
    for (Map.Entry<String, byte[]> entry : tables.entrySet()) {
      Packed.writeText(out, entry.getKey());
      Packed.writeBytes(out, entry.getValue());
    }
  }

  static Inputs load(Packed in) throws IOException {
    Inputs inputs = new Inputs(0, null);
    for (int left = in.count(); left > 0; left--) {
      String key = in.text();
      String name = in.text();
      inputs.sequences.put(key, new Named(in.sequence(), name));
    }
    for (int left = in.count(); left > 0; left--) {
      List<Founder> founders = new ArrayList<>();
      inputs.populations.put(in.text(), founders);
      for (int genomes = in.count(); genomes > 0; genomes--) {
        founders.add(new Founder(in.sequence(), in.number()));
      }
    }
    for (int left = in.count(); left > 0; left--) {
      inputs.tables.put(in.text(), in.bytes());
    }
    return inputs;
  }
}
