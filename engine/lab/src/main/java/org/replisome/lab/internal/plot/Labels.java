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
          "lesion_repair",
          "ρ",
          "repair_failure",
          "εᵣ");

  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("mu", "errors per genome μ"),
          Map.entry("epsilon", "errors per base ε"),
          Map.entry("length", "genome length L"),
          Map.entry("population", "population N"),
          Map.entry("k", "master's rate k"),
          Map.entry("death", "death probability δ"),
          Map.entry("repair_failure", "repair failure εᵣ"),
          Map.entry("repair_fidelity", "repair fidelity λ"),
          Map.entry("lesion_repair", "lesion repair ρ"),
          Map.entry("pi", "pairwise diversity π"),
          Map.entry("watterson_theta", "Watterson's θ"),
          Map.entry("extinct_step", "step of extinction"),
          Map.entry("sterile_step", "step at which all are sterile"),
          Map.entry("master_lost_step", "step at which the master is lost"),
          Map.entry("group_lost_step", "step at which the group is lost"));

  private Labels() {}

  public static String title(String field) {
    return TITLES.getOrDefault(field, Names.title(field));
  }

  public static String value(@Nullable Object value) {
    String text = value instanceof Double number ? Digits.rounded(number, 6) : Sheet.cell(value);
    text = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
    return text.length() > LONGEST ? "..." + text.substring(text.length() - LONGEST) : text;
  }

  /** Returns a value as a figure shows it. */
  public static String typeset(Object value) {
    return value instanceof Long count && count >= 0 ? count(count) : value(value);
  }

  /** Returns a power of ten as such, and any other count in full. */
  public static String count(long value) {
    String digits = Long.toString(value);
    return digits.matches("10{3,}") ? power(10, digits.length() - 1) : Digits.grouped(value);
  }

  static String power(int base, int exponent) {
    StringBuilder text = new StringBuilder().append(base);
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  /**
   * Names a point of a grid; the replication, the scheme and the engine need no key before them.
   */
  public static String of(Map<String, Object> values, boolean greek) {
    StringJoiner label = new StringJoiner(", ");
    values.forEach(
        (field, value) -> {
          String shown = greek ? typeset(value) : value(value);
          String key = greek ? SYMBOLS.getOrDefault(field, Names.title(field)) : field;
          label.add(field.matches("replication|scheme|engine") ? shown : key + " = " + shown);
        });
    return label.toString();
  }
}
