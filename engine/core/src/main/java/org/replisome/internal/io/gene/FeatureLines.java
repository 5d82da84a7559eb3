package org.replisome.internal.io.gene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the CDS and gene features from the lines before a record's sequence. */
public final class FeatureLines {
  private static final Pattern KEY = Pattern.compile("(?:FT| ) {1,6}(\\S+)\\s+(\\S.*)");
  private static final Pattern MORE = Pattern.compile("(?:FT| )\\s+(\\S.*)");
  private static final List<String> NAMES = List.of("gene", "locus_tag", "protein_id", "product");
  private static final String LOCATION = "";
  private static final int LONGEST_VALUE = 100_000;

  private final List<Feature> features = new ArrayList<>();
  private final Map<String, StringBuilder> values = new HashMap<>();
  private boolean inTable;
  private String key = "";
  private String qualifier = LOCATION;
  private boolean inQuotes;

  /** Takes the next line. */
  public void add(String line) {
    if (line.isBlank()) {
      return;
    }
    if (line.charAt(0) != ' ') {
      inTable = line.startsWith("FEATURES") || line.startsWith("FT ");
    }
    Matcher start = KEY.matcher(line.stripTrailing());
    Matcher more = MORE.matcher(line.stripTrailing());
    if (inTable && start.matches()) {
      close();
      key = start.group(1);
      append(start.group(2));
    } else if (inTable && (key.equals("CDS") || key.equals("gene")) && more.matches()) {
      goOn(more.group(1));
    }
  }

  private void goOn(String text) {
    if (text.startsWith("/") && !inQuotes) {
      String[] parts = text.substring(1).split("=", 2);
      // Of a qualifier that is repeated, the first counts.
      qualifier = values.containsKey(parts[0]) ? "repeated" : parts[0];
      append(parts.length == 2 ? parts[1] : "");
    } else {
      append(" " + text);
    }
    inQuotes ^= text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private void append(String text) {
    StringBuilder value = values.computeIfAbsent(qualifier, unused -> new StringBuilder());
    if (value.length() < LONGEST_VALUE) {
      value.append(text);
    }
  }

  private String value(String name, String otherwise) {
    StringBuilder value = values.get(name);
    return value == null
        ? otherwise
        : value.toString().replace("\"", "").replaceAll("\\s+", " ").strip();
  }

  private void close() {
    if ((key.equals("CDS") && !values.containsKey("pseudo")) || key.equals("gene")) {
      features.add(
          new Feature(
              key.equals("CDS"),
              0,
              value(LOCATION, ""),
              value("codon_start", "1"),
              value("transl_table", "1"),
              NAMES.stream()
                  .map(name -> value(name, ""))
                  .filter(name -> !name.isEmpty())
                  .toList()));
    }
    values.clear();
    key = "";
    qualifier = LOCATION;
    inQuotes = false;
  }

  /** Returns the features, once all lines have been added. */
  public List<Feature> finish() {
    close();
    return features;
  }
}
