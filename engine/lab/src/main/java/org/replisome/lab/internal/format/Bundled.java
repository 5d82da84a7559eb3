package org.replisome.lab.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that the build puts in the jar. */
public final class Bundled {
  private Bundled() {}

  public static String version() {
    return read("version.txt").strip();
  }

  public static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Bundled.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
