package org.replisome.internal.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.UserText;
import org.replisome.internal.io.sequence.Reference;

/** Finds the master's site for a position that a table gives within a named record. */
final class SegmentSites {
  private static final int NAMES_SHOWN = 8;

  private final List<Reference.Segment> segments;
  private final Map<String, Reference.Segment> byName = new HashMap<>();
  private final boolean named;
  private boolean matchedAny;
  private boolean movedAny;
  private long skipped;

  /** Takes the master, if it is known, and whether the table has a column of records' names. */
  SegmentSites(@Nullable Reference master, boolean named) {
    this.segments = master == null ? List.of() : master.segments();
    this.named = named && master != null;
    for (Reference.Segment segment : segments) {
      segment.names().forEach(name -> byName.putIfAbsent(name, segment));
    }
  }

  /** Tells whether the master is one record, so that only rows with its name are taken. */
  boolean isByNameAlone() {
    return named && segments.size() == 1;
  }

  boolean takes(String name) {
    boolean taken = !isByNameAlone() || byName.containsKey(name);
    matchedAny |= taken;
    skipped += taken ? 0 : 1;
    return taken;
  }

  boolean matchedAny() {
    return matchedAny;
  }

  boolean movedAny() {
    return movedAny || skipped > 0;
  }

  /** Positions and sites count from 1. */
  long siteOf(String name, long position, Table table) {
    if (!named || segments.size() == 1) {
      return position;
    }
    Reference.Segment segment = byName.get(name);
    if (segment == null) {
      throw table.problem(
          "the master has no record named '%s'. It has %s."
              .formatted(
                  UserText.value(name),
                  segments.stream()
                      .limit(NAMES_SHOWN)
                      .map(known -> UserText.value(known.name()))
                      .collect(Collectors.joining(", "))));
    }
    if (position < 1 || position > segment.length()) {
      throw table.problem(
          "%s has %s sites, so there is no site %s. Count within each record, from 1."
              .formatted(UserText.value(name), segment.length(), position));
    }
    movedAny |= segment.start() > 0;
    return segment.start() + position;
  }

  Optional<String> remark() {
    if (skipped > 0) {
      return Optional.of(
          "rows left out, since they name other records than the master: " + skipped + ".");
    }
    return !named && segments.size() > 1
        ? Optional.of(
            "it has no 'segment' column, so its sites count along the master's records joined end to end.")
        : Optional.empty();
  }
}
