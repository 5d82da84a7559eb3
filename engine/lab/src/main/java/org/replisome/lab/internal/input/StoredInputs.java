package org.replisome.lab.internal.input;

import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.FirstPopulation;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.sequence.SiteRanges;

/**
 * What was read from files, in the form that a checkpoint or another machine gets. docs/formats.md
 * has the layout.
 *
 * @param formatOne whether the run began under checkpoint format 1, and so keeps its way of reading
 */
record StoredInputs(
    Map<String, Reference> sequences,
    Map<String, FirstPopulation> populations,
    Map<String, byte[]> tables,
    boolean formatOne) {
  /** Format 1 begins with a count instead. */
  private static final int BEGUN_UNDER_FORMAT_ONE = -1;

  private static final int FORMAT_TWO = -2;

  static StoredInputs empty(boolean formatOne) {
    return new StoredInputs(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), formatOne);
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(formatOne ? BEGUN_UNDER_FORMAT_ONE : FORMAT_TWO);
    out.writeInt(sequences.size());
    for (Map.Entry<String, Reference> entry : sequences.entrySet()) {
      BinaryForm.writeText(out, entry.getKey());
      BinaryForm.writeSequence(out, entry.getValue().sequence());
      saveNotes(out, entry.getValue());
    }
    out.writeInt(populations.size());
    for (Map.Entry<String, FirstPopulation> entry : populations.entrySet()) {
      FirstPopulation population = entry.getValue();
      BinaryForm.writeText(out, entry.getKey());
      out.writeInt(population.abundances().size());
      for (Map.Entry<Sequence, Double> genome : population.abundances().entrySet()) {
        BinaryForm.writeSequence(out, genome.getKey());
        out.writeDouble(genome.getValue());
      }
      out.writeLong((population.shares() ? 1 : 0) | (population.scalable() ? 2 : 0));
      saveNotes(out, population.master());
    }
    out.writeInt(tables.size());
    for (Map.Entry<String, byte[]> entry : tables.entrySet()) {
      BinaryForm.writeText(out, entry.getKey());
      BinaryForm.writeBytes(out, entry.getValue());
    }
  }

  private static void saveNotes(DataOutput out, Reference master) throws IOException {
    out.writeInt(master.segments().size());
    for (Reference.Segment segment : master.segments()) {
      BinaryForm.writeText(out, String.join("\n", segment.names()));
      out.writeLong(segment.length());
    }
    BinaryForm.writeNumbers(out, master.invented().toArray());
    BinaryForm.writeNumbers(out, master.gaps().toArray());
  }

  static StoredInputs load(BinaryForm in) throws IOException {
    int mark = in.countOrMark();
    boolean plain = mark >= 0;
    StoredInputs stored = empty(mark != FORMAT_TWO);
    for (int left = plain ? mark : in.count(); left > 0; left--) {
      String key = in.text();
      String name = plain ? in.text() : "";
      Sequence sequence = in.sequence();
      stored.sequences.put(key, plain ? Reference.of(sequence, name) : loadNotes(in, sequence));
    }
    for (int left = in.count(); left > 0; left--) {
      stored.populations.put(in.text(), loadPopulation(in, plain));
    }
    for (int left = in.count(); left > 0; left--) {
      stored.tables.put(in.text(), in.bytes());
    }
    return stored;
  }

  private static FirstPopulation loadPopulation(BinaryForm in, boolean plain) throws IOException {
    Map<Sequence, Double> genomes = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      genomes.put(
          in.sequence(), plain ? (double) in.number() : Double.longBitsToDouble(in.number()));
    }
    if (genomes.values().stream().noneMatch(abundance -> abundance > 0)
        || !genomes.values().stream().allMatch(abundance -> abundance >= 0 && abundance < 1e200)) {
      throw new StreamCorruptedException("its first population is out of range");
    }
    Sequence first = genomes.keySet().iterator().next();
    long flags = plain ? 0 : in.number(0, 3);
    Reference master = plain ? Reference.of(first, "") : loadNotes(in, first);
    return new FirstPopulation(master, genomes, (flags & 1) != 0, (flags & 2) != 0);
  }

  private static Reference loadNotes(BinaryForm in, Sequence sequence) throws IOException {
    List<Reference.Segment> segments = new ArrayList<>();
    long start = 0;
    for (int left = in.count(); left > 0; left--) {
      List<String> names = List.of(in.text().split("\n", -1));
      long length = in.number(1, sequence.length());
      segments.add(new Reference.Segment(names, start, length));
      start += length;
    }
    if (start != sequence.length()) {
      throw new StreamCorruptedException("its master's records do not add up");
    }
    return new Reference(
        sequence, segments, SiteRanges.of(in.numbers()), SiteRanges.of(in.numbers()));
  }
}
