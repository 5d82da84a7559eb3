package org.replisome.internal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.replisome.BadInputException;
import org.replisome.internal.io.text.TextInput;

/**
 * A table's bytes as they were saved, which is how a checkpoint keeps them.
 *
 * @param name what messages call it
 * @param fromFormatOne whether a checkpoint of format 1 holds it. That run must go on under the
 *     landscape that it began with, so every mark is decimal, and only site, letter and effect
 *     count.
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
public record TableFile(byte[] bytes, String name, boolean fromFormatOne) {
  private static final int MOST_BYTES = 1 << 29;

  /** Reads a stream to its end, and leaves it open. */
  public static TableFile read(InputStream in, String name) throws IOException {
    int most = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    byte[] bytes = TextInput.readBytes(in, most + 1);
    if (bytes.length > most) {
      throw new BadInputException(
          "%s is over %s MB. A table may take 512 MB, and an eighth of the heap: gzip it, or raise -Xmx in JAVA_OPTS."
              .formatted(name, most >> 20));
    }
    return new TableFile(bytes, name, false);
  }

  <T> T parse(List<List<Column>> layouts, Table.Reading<T> reading) throws IOException {
    return Table.read(bytes, name, layouts, fromFormatOne, reading);
  }
}
