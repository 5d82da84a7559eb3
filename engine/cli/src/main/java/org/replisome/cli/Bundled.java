package org.replisome.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The text files that the build puts in the jar. */
final class Bundled {
  private Bundled() {}

  static String version() {
    return read("version.txt").strip();
  }

  /** Returns the JVM's options, which the launcher reads from the same file. */
  static List<String> jvmOptions() {
    return read("jvm.options").lines().filter(line -> line.startsWith("-")).toList();
  }

  static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Bundled.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
