package org.replisome.internal.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.replisome.BadInputException;
import org.tukaani.xz.XZInputStream;

/** The ways in which a file may be packed. Each is known by its first bytes, under any name. */
enum Compression {
  GZIP("\\x1f\\x8b"),
  XZ("\\xfd7zXZ\\x00"),
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P\\x90)"),
  ZSTD("\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18"),
  ZIP("PK\\x03\\x04|PK\\x05\\x06");

  private final Pattern magic;

  Compression(String magic) {
    this.magic = Pattern.compile(magic);
  }

  /** Takes a file's first bytes, a character each. */
  static Optional<Compression> of(String head) {
    return Stream.of(values()).filter(kind -> kind.magic.matcher(head).lookingAt()).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the unpacked bytes. Reading them fails if the file is cut or damaged. */
  InputStream unpack(BufferedInputStream packed, String file) throws IOException {
    int mostKibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 11);
    return switch (this) {
      case GZIP -> new GzipMembers(packed);
      case XZ -> new XZInputStream(packed, mostKibibytes);
      case BZIP2 -> new BZip2CompressorInputStream(packed, true);
      case ZSTD -> zstd(packed, file);
      case ZIP -> ZippedFile.open(packed, file);
    };
  }

  private static InputStream zstd(InputStream packed, String file) {
    try {
      return new ZstdFrames(packed);
    } catch (LinkageError noNativeLibrary) {
      throw new BadInputException(
          file
              + " is packed with zstd, whose library does not load here. Unpack it with 'zstd -d'.");
    }
  }
}
