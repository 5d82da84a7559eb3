package org.replisome.internal.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;

/** The one file in a zip archive. The archive's index is at its end, so a pipe is copied first. */
final class ZippedFile extends BlockStream {
  private static final Pattern MAC_CLUTTER = Pattern.compile("__MACOSX/.*|(.*/)?\\.DS_Store");
  private static final int NAMES_SHOWN = 4;

  private final InputStream in;
  private final FileChannel copy;
  private final long expectedChecksum;
  private final CRC32 checksum = new CRC32();

  private ZippedFile(InputStream entry, long expectedChecksum, FileChannel copy) {
    this.in = entry;
    this.expectedChecksum = expectedChecksum;
    this.copy = copy;
  }

  static InputStream open(InputStream packed, String file) throws IOException {
    FileChannel copy = TemporaryFile.open();
    try {
      byte[] block = new byte[1 << 16];
      for (int count = packed.read(block); count >= 0; count = packed.read(block)) {
        if (copy.size() > TextInput.MOST_CHARACTERS) {
          throw new BadInputException(file + " is over 20 GB. Give only the records needed.");
        }
        TemporaryFile.write(copy, ByteBuffer.wrap(block, 0, count), copy.size());
      }
      ZipFile zip = ZipFile.builder().setSeekableByteChannel(copy).get();
      ZipArchiveEntry entry = onlyFile(zip, file);
      return new ZippedFile(zip.getInputStream(entry), entry.getCrc(), copy);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  private static ZipArchiveEntry onlyFile(ZipFile zip, String file) {
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      throw new BadInputException(
          file + " is an Excel, Word or OpenDocument file. Save it as CSV or as plain text.");
    }
    List<ZipArchiveEntry> files =
        Collections.list(zip.getEntries()).stream()
            .filter(
                entry -> !entry.isDirectory() && !MAC_CLUTTER.matcher(entry.getName()).matches())
            .toList();
    if (files.size() != 1) {
      List<String> names =
          files.stream().limit(NAMES_SHOWN).map(entry -> UserText.value(entry.getName())).toList();
      throw new BadInputException(
          "%s is a zip archive of %s files %s. Unpack it, and name the one that you want."
              .formatted(file, files.size(), names));
    }
    if (!zip.canReadEntryData(files.get(0))) {
      throw new BadInputException(
          file + " is a zip archive that is encrypted or oddly packed. Unpack it first.");
    }
    return files.get(0);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count >= 0) {
      checksum.update(into, offset, count);
    } else if (checksum.getValue() != expectedChecksum) {
      throw new ZipException("the checksum is wrong");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      in.close();
    }
  }
}
