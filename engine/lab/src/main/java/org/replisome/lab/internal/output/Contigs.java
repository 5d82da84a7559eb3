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
   * What SAM and VCF do not allow in a name; the colon, at which bcftools cuts a FASTA name; and
   * the equals sign, which htsjdk cannot read there. A first character that would make a line a
   * comment, or a cell a formula, is replaced too.
   */
  private static final Pattern UNSAFE = Pattern.compile("[^0-9A-Za-z!#$%&*+./;?@^_|~-]|^[#*+@-]");

  private Contigs() {}

  /** Returns a name for each record, and no two alike. */
  static List<String> of(Reference master) {
    Set<String> names = new LinkedHashSet<>();
    for (Reference.Segment segment : master.segments()) {
      String safe = UNSAFE.matcher(segment.name()).replaceAll("_");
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
