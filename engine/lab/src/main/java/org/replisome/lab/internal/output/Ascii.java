package org.replisome.lab.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes text from callbacks, which cannot throw a checked exception. */
record Ascii(OutputStream out) {
  void print(CharSequence text) {
    put(text.toString().getBytes(StandardCharsets.US_ASCII), text.length());
  }

  void put(byte[] bytes, int count) {
    try {
      out.write(bytes, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
