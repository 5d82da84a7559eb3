package org.replisome.cli;

import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The words on plots. */
final class Labels {
  private static final int LONGEST = 40;

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "mu",
          "μ",
          "epsilon",
          "ε",
          "length",
          "L",
          "population",
          "N",
          "death",
          "δ",
          "repair_fidelity",
          "λ",
          "repair_failure",
          "εᵣ");

  private static final Map<String, String> TITLES =
      Map.of(
          "mu", "errors per genome μ",
          "epsilon", "errors per base ε",
          "length", "genome length L",
          "population", "population N",
          "k", "master's rate k",
          "death", "death probability δ",
          "repair_failure", "repair failure εᵣ");

  private Labels() {}

  static String title(String field) {
    return TITLES.getOrDefault(field, TextSummary.title(field));
  }

  static String value(@Nullable Object value) {
    String text = value instanceof Double number ? Digits.rounded(number, 6) : Sheet.cell(value);
    text = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
    return text.length() > LONGEST ? "..." + text.substring(text.length() - LONGEST) : text;
  }

  /** Names a point of a grid; the replication and the scheme need no key before them. */
  static String of(Map<String, Object> values, boolean greek) {
    StringJoiner label = new StringJoiner(", ");
    values.forEach(
        (field, value) -> {
          String key = greek ? SYMBOLS.getOrDefault(field, TextSummary.title(field)) : field;
          label.add(
              field.matches("replication|scheme") ? value(value) : key + " = " + value(value));
        });
    return label.toString();
  }
}
