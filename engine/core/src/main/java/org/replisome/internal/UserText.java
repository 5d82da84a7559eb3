package org.replisome.internal;

import java.util.StringJoiner;

/** Makes users' words fit for a message: short, and with nothing that a terminal obeys. */
public final class UserText {
  private static final int LONGEST_VALUE = 60;

  /** Long enough for any path that a person would type. */
  private static final int LONGEST_WORD = 400;

  private static final int LONGEST_MESSAGE = 2000;

  private UserText() {}

  /** Returns a value from a file or a flag, to be quoted. */
  public static String value(String text) {
    return printable(
        text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE - 3) + "..." : text);
  }

  /** Returns a whole message as one line. A cut keeps the end, which has the way out. */
  public static String message(String text) {
    StringJoiner words = new StringJoiner(" ");
    for (String word : shortened(text, 20 * LONGEST_MESSAGE).split(" ", -1)) {
      words.add(shortened(word, LONGEST_WORD));
    }
    return printable(shortened(words.toString(), LONGEST_MESSAGE));
  }

  private static String shortened(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, most / 4) + "..." + text.substring(text.length() - most / 4);
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}
