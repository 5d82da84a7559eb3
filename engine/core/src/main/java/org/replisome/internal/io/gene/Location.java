package org.replisome.internal.io.gene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.effect.CodingRange;
import org.replisome.effect.CodingRange.Span;
import org.replisome.internal.UserText;

/** Reads a GenBank location, and the shorter {@code A-B,C-D}. */
public final class Location {
  private static final Pattern SPAN =
      Pattern.compile("<?>?(\\d{1,12})(?:(?:\\.\\.|-)>?(\\d{1,12}))?");
  private static final Pattern START =
      Pattern.compile("(?i)(complement\\(|join\\(|<?\\d+\\s*(\\.\\.|-|–)).*");
  private static final int DEEPEST = 8;

  private final String given;
  private final String text;
  private final long offset;
  private int at;

  private Location(String given, long offset) {
    this.given = given;
    this.text = given.replaceAll("[\\s_]", "").replace('–', '-').toLowerCase(Locale.ROOT);
    this.offset = offset;
  }

  /** Tells a location from a gene's name. */
  public static boolean isOne(String text) {
    return START.matcher(text).matches();
  }

  /** Reads a location in a record that so many sites come before. */
  public static CodingRange parse(String text, long offset) {
    Location location = new Location(text, offset);
    CodingRange range = location.list(0);
    if (location.at < location.text.length()) {
      throw location.refusal();
    }
    return range;
  }

  private CodingRange list(int depth) {
    List<Span> spans = new ArrayList<>();
    do {
      spans.addAll(item(depth).spans());
    } while (skip(","));
    return new CodingRange(spans);
  }

  private CodingRange item(int depth) {
    boolean complement = skip("complement(");
    if (depth < DEEPEST && (complement || skip("join("))) {
      CodingRange inner = list(depth + 1);
      if (!skip(")")) {
        throw refusal();
      }
      return complement ? inner.complement() : inner;
    }
    Matcher span = SPAN.matcher(text).region(at, text.length());
    if (!span.lookingAt()) {
      throw refusal();
    }
    at = span.end();
    long first = Long.parseLong(span.group(1));
    long last = span.group(2) == null ? first : Long.parseLong(span.group(2));
    return CodingRange.of(offset + first, offset + last);
  }

  private boolean skip(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private BadInputException refusal() {
    return new BadInputException(
        "The coding range '%s' cannot be read. Give --cds sites of this master, as in 10-99, 10-39,70-99 or complement(10..99)."
            .formatted(UserText.value(given)));
  }
}
