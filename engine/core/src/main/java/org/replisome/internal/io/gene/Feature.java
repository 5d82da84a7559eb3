package org.replisome.internal.io.gene;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.replisome.internal.range.Require;

/**
 * A CDS or a gene, as a record's feature table has it.
 *
 * @param offset the master's sites before its record
 * @param codonStart the base, from 1 to 3, at which its first whole codon starts
 * @param code the number of its genetic code
 * @param names its gene's name first, if it has one
 */
public record Feature(
    boolean coding,
    long offset,
    String location,
    String codonStart,
    String code,
    List<String> names) {
  private static final int FIELDS = 5;

  /** Returns it as part of a master in which other records come first. */
  public Feature after(long sites) {
    return new Feature(coding, sites, location, codonStart, code, names);
  }

  /** Returns features as lines of tab-separated fields, which is how a checkpoint keeps them. */
  public static byte[] encode(List<Feature> features) {
    StringBuilder text = new StringBuilder();
    for (Feature each : features) {
      text.append(each.coding ? "CDS" : "gene").append('\t').append(each.offset);
      Stream.concat(Stream.of(each.location, each.codonStart, each.code), each.names.stream())
          .forEach(field -> text.append('\t').append(field));
      text.append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Reads what {@link #encode} wrote. */
  public static List<Feature> decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).lines().map(Feature::decode).toList();
  }

  private static Feature decode(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    Require.that(
        fields.size() >= FIELDS && fields.get(1).matches("\\d{1,12}"),
        "The stored features of the master are damaged. Start the run again.");
    return new Feature(
        fields.get(0).equals("CDS"),
        Long.parseLong(fields.get(1)),
        fields.get(2),
        fields.get(3),
        fields.get(4),
        fields.subList(FIELDS, fields.size()));
  }
}
