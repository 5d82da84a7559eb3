package org.replisome.lab.internal.plot;

import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;

/** The words on plots. */
public final class Labels {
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

  public static String title(String field) {
    return TITLES.getOrDefault(field, Names.title(field));
  }

  public static String value(@Nullable Object value) {
    String text = value instanceof Double number ? Digits.rounded(number, 6) : Sheet.cell(value);
    text = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
    return text.length() > LONGEST ? "..." + text.substring(text.length() - LONGEST) : text;
  }

  /** Returns a power of ten as such, and any other count in full. */
  public static String count(long value) {
    String digits = Long.toString(value);
    if (!digits.matches("10{3,}")) {
      return Digits.grouped(value);
    }
    StringBuilder power = new StringBuilder("10");
    Integer.toString(digits.length() - 1)
        .chars()
        .forEach(digit -> power.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return power.toString();
  }

  /**
   * Names a point of a grid; the replication, the scheme and the engine need no key before them.
   */
  public static String of(Map<String, Object> values, boolean greek) {
    StringJoiner label = new StringJoiner(", ");
    values.forEach(
        (field, value) -> {
          String shown = greek && value instanceof Long count ? count(count) : value(value);
          String key = greek ? SYMBOLS.getOrDefault(field, Names.title(field)) : field;
          label.add(field.matches("replication|scheme|engine") ? shown : key + " = " + shown);
        });
    return label.toString();
  }
}
