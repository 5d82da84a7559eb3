package org.replisome.internal.io.gene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.effect.CodingRange;
import org.replisome.effect.CodingRange.Span;
import org.replisome.internal.UserText;
import org.replisome.internal.range.Require;

/** The coding ranges that a master's features give to names. */
public final class Genes {
  private static final int NAMES_SHOWN = 12;

  /** The standard code, and that of bacteria, which differs only in its starts. */
  private static final Set<String> STANDARD_CODES = Set.of("1", "11");

  private final List<Feature> features;
  private final Map<String, List<Feature>> byName = new HashMap<>();
  private final Consumer<String> notices;

  public Genes(List<Feature> features, Consumer<String> notices) {
    this.features = features;
    this.notices = notices;
    for (Feature feature : features) {
      feature.names().stream()
          .map(Genes::folded)
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(feature));
    }
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns those of a name, and of its very case if there are any: phages have both A and a. */
  private List<Feature> named(String name) {
    List<Feature> all = byName.getOrDefault(folded(name), List.of());
    List<Feature> exact = all.stream().filter(each -> each.names().contains(name)).toList();
    return exact.isEmpty() ? all : exact;
  }

  /** Returns a name and the others that its features go by. */
  public List<String> aliases(String name) {
    return Stream.concat(
            Stream.of(name), named(name).stream().flatMap(each -> each.names().stream()))
        .toList();
  }

  /** Returns the range of a gene, a locus tag, a protein's accession or a product. */
  public Optional<CodingRange> find(String name) {
    List<CodingRange> ranges =
        named(name).stream()
            .filter(Feature::coding)
            .map(each -> rangeOf(each, name))
            .distinct()
            .toList();
    if (ranges.isEmpty()) {
      return named(name).stream().findFirst().flatMap(gene -> joinedWithin(gene, name));
    }
    CodingRange longest = Collections.max(ranges, Comparator.comparingLong(CodingRange::bases));
    if (ranges.size() > 1) {
      notices.accept(
          "the master has %s CDS named %s, and the longest is read: %s. For another, give --cds its protein_id or its sites."
              .formatted(ranges.size(), UserText.value(name), longest));
    }
    return Optional.of(longest);
  }

  /** Returns the range of a name, which the master must have. */
  public CodingRange require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The master has no CDS named '%s'. %s"
                        .formatted(UserText.value(name), choices())));
  }

  /** Says which names there are. */
  public String choices() {
    List<String> names =
        features.stream()
            .filter(each -> each.coding() && !each.names().isEmpty())
            .map(each -> UserText.value(each.names().get(0)))
            .distinct()
            .toList();
    return names.isEmpty()
        ? "Give --master a GenBank or EMBL file with features, or give the sites, as in --cds 10-99."
        : "Give --cds sites, or one of: %s%s."
            .formatted(
                String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN))),
                names.size() > NAMES_SHOWN ? ", .." : "");
  }

  private static CodingRange rangeOf(Feature feature, String name) {
    String shown = UserText.value(name);
    Require.that(
        STANDARD_CODES.contains(feature.code()),
        "The CDS %s uses the genetic code %s, and only the standard one is known. To read it by that all the same, give --cds its sites."
            .formatted(shown, UserText.value(feature.code())));
    Require.that(
        feature.codonStart().matches("[123]"),
        "The CDS %s has a codon_start other than 1, 2 or 3. Give --cds its sites."
            .formatted(shown));
    return wholeCodons(
        Location.parse(feature.location(), feature.offset()),
        Integer.parseInt(feature.codonStart()) - 1);
  }

  /** Leaves out some first bases, and then any after the last whole codon. */
  private static CodingRange wholeCodons(CodingRange range, long skipped) {
    long end = skipped + (range.bases() - skipped) / 3 * 3;
    List<Span> kept = new ArrayList<>();
    long before = 0;
    for (Span span : range.spans()) {
      long head = Math.max(0, skipped - before);
      before += span.bases();
      long tail = Math.max(0, before - end);
      if (head + tail < span.bases()) {
        boolean reverse = span.reverse();
        kept.add(
            new Span(
                span.first() + (reverse ? tail : head),
                span.last() - (reverse ? head : tail),
                reverse));
      }
    }
    return new CodingRange(kept);
  }

  /**
   * Some records split a gene with a frameshift into two overlapping CDS of other names, as ORF1ab
   * into ORF1a and ORF1b. The ribosome leaves the first where the second starts.
   */
  private Optional<CodingRange> joinedWithin(Feature gene, String name) {
    Optional<Span> whole = plainSpan(gene);
    List<Span> parts =
        features.stream()
            .filter(Feature::coding)
            .flatMap(each -> plainSpan(each).stream())
            .filter(
                part ->
                    whole
                        .filter(all -> part.first() >= all.first() && part.last() <= all.last())
                        .isPresent())
            .sorted(Comparator.comparingLong(Span::first))
            .toList();
    if (parts.size() != 2
        || parts.get(0).first() != whole.orElseThrow().first()
        || parts.get(1).last() != whole.orElseThrow().last()
        || parts.get(1).first() > parts.get(0).last()
        || parts.get(1).first() < parts.get(0).first() + 2) {
      return Optional.empty();
    }
    CodingRange joined =
        wholeCodons(CodingRange.of(parts.get(0).first(), parts.get(1).first()), 0)
            .followedBy(wholeCodons(new CodingRange(List.of(parts.get(1))), 0));
    notices.accept(
        "the master's gene %s has no CDS of its name, so its two were joined as at a frameshift: %s."
            .formatted(UserText.value(name), joined));
    return Optional.of(joined);
  }

  private static Optional<Span> plainSpan(Feature feature) {
    return feature.location().matches("\\d+\\.\\.\\d+")
        ? Optional.of(Location.parse(feature.location(), feature.offset()).spans().get(0))
        : Optional.empty();
  }
}
