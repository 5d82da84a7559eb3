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

  /** Names a point of a grid; the replication and the scheme need no key before them. */
  public static String of(Map<String, Object> values, boolean greek) {
    StringJoiner label = new StringJoiner(", ");
    values.forEach(
        (field, value) -> {
          String key = greek ? SYMBOLS.getOrDefault(field, Names.title(field)) : field;
          label.add(
              field.matches("replication|scheme") ? value(value) : key + " = " + value(value));
        });
    return label.toString();
  }
}
