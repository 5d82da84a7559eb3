package org.replisome.lab.internal.plan;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;

/** Finds a command's seed. */
final class Seeds {
  /** A spreadsheet keeps 15 digits of a number, and makes the rest zeros. */
  private static final long SIXTEEN_DIGITS = 1_000_000_000_000_000L;

  private Seeds() {}

  /** Returns the given seed, or draws one that spreadsheets and readers of JSON keep whole. */
  static long of(Settings settings, Host host) {
    if (!settings.has(Parameter.SEED)) {
      return draw();
    }
    long seed = settings.count(Parameter.SEED);
    String typed = settings.text(Parameter.SEED);
    boolean rounded = seed >= SIXTEEN_DIGITS || typed.matches("\\d\\.\\d+[eE]\\+1\\d");
    if (rounded && seed % 10 == 0 && !typed.contains("_")) {
      host.notice(
          "the seed %s may have been rounded by a spreadsheet, which keeps 15 digits at most. To repeat a point of a sweep, copy its seed_text."
              .formatted(seed));
    }
    return seed;
  }

  private static long draw() {
    byte[] bytes = new byte[8];
    // The device is SecureRandom's own source, without the time that its providers take to load.
    try (InputStream device = new FileInputStream("/dev/urandom")) {
      device.readNBytes(bytes, 0, bytes.length);
    } catch (IOException noSuchDevice) {
      new SecureRandom().nextBytes(bytes);
    }
    return Long.remainderUnsigned(ByteBuffer.wrap(bytes).getLong(), SIXTEEN_DIGITS);
  }
}
