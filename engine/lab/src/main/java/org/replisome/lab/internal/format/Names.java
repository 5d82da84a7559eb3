package org.replisome.lab.internal.format;

import java.util.Locale;

/** The ways to spell a name: for flags, for JSON and CSV, and for people. */
public final class Names {
  private Names() {}

  /** Returns a constant's name as users type it. */
  public static String word(Enum<?> constant) {
    return field(constant).replace('_', '-');
  }

  /** Returns a constant's name in JSON and CSV. */
  public static String field(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a field's name in prose. */
  public static String title(String field) {
    return switch (field) {
      case "watterson_theta" -> "Watterson's theta";
      case "tajimas_d" -> "Tajima's D";
      case "tmrca" -> "TMRCA";
      default -> field.replace('_', ' ');
    };
  }

  /** Returns a word in lower case and with hyphens, however it was typed. */
  public static String normal(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
