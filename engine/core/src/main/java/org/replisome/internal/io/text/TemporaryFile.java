package org.replisome.internal.io.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Files that have no name, and so vanish however the process ends. */
public final class TemporaryFile {
  private TemporaryFile() {}

  /** Opens a new one in {@code TMPDIR}, unless {@code java.io.tmpdir} was set to another folder. */
  public static FileChannel open() throws IOException {
    return FileChannel.open(
        Files.createTempFile(folder(), "replisome", ".tmp"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  private static Path folder() {
    String property = System.getProperty("java.io.tmpdir");
    String variable = Objects.requireNonNullElse(System.getenv("TMPDIR"), "");
    return Path.of(property.equals("/tmp") && !variable.isEmpty() ? variable : property);
  }

  /** Writes all of some bytes at a position. */
  public static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
    try {
      for (long at = position; bytes.hasRemaining(); ) {
        at += file.write(bytes, at);
      }
    } catch (IOException e) {
      throw new FileSystemException(
          folder().toString(), null, e.getMessage() + " (set TMPDIR to a folder with room)");
    }
  }
}
