package org.replisome.internal.io.table;

import java.util.List;
import java.util.Locale;

/** A column that a table may have, with the names that it may go by; the first is its own. */
record Column(List<String> names) {
  static Column of(String... names) {
    return new Column(List.of(names));
  }

  String name() {
    return names.get(0).length() == 1 ? names.get(0).toUpperCase(Locale.ROOT) : names.get(0);
  }

  /** Returns its place in a header of lower-case cells, or −1. */
  int placeIn(List<String> header) {
    return names.stream().mapToInt(header::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }
}
