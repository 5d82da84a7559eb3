package org.replisome.lab.internal.output;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.replisome.internal.UserText;
import org.replisome.internal.io.sequence.Reference;

/** The names that the master's records have in VCF, FASTA and CSV. */
final class Contigs {
  /**
   * All but the characters that SAM and VCF allow in a name, and the equals sign, which htsjdk
   * cannot read there. A first one that would make a line a comment, or a cell a formula, is
   * replaced too.
   */
  private static final Pattern UNSAFE = Pattern.compile("[^0-9A-Za-z!#$%&*+./:;?@^_|~-]|^[#*+@-]");

  /** In a FASTA header, bcftools and samtools take this for a region of another sequence. */
  private static final Pattern REGION = Pattern.compile(":(?=\\d+-)");

  private Contigs() {}

  /** Returns a name for each record, and no two alike. */
  static List<String> of(Reference master) {
    Set<String> names = new LinkedHashSet<>();
    for (Reference.Segment segment : master.segments()) {
      String safe = REGION.matcher(UNSAFE.matcher(segment.name()).replaceAll("_")).replaceAll("_");
      String name = safe.isEmpty() ? "master" : safe;
      while (!names.add(name)) {
        name += "_" + (names.size() + 1);
      }
    }
    return List.copyOf(names);
  }

  /** Says how the first record that cannot keep its name is named instead. */
  static Optional<String> renaming(Reference master) {
    List<String> names = of(master);
    return IntStream.range(0, names.size())
        .filter(i -> !List.of("", names.get(i)).contains(master.segments().get(i).name()))
        .mapToObj(
            i ->
                "the record '%s' is named '%s' in the VCF and in master.fasta, since tools would misread its own name. Use the master.fasta of --write-master as their reference."
                    .formatted(
                        UserText.value(master.segments().get(i).name()),
                        UserText.value(names.get(i))))
        .findFirst();
  }
}
