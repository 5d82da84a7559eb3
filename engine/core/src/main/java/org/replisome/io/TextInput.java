package org.replisome.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import org.replisome.BadInputException;

/**
 * The characters of a text, however it was saved: gzipped or not, UTF-8 or UTF-16, with any line
 * ends. All line ends read as {@code '\n'}, and byte-order marks as nothing.
 */
final class TextInput {
  static final int END = -1;

  private static final int GZIP = 0x1F8B;
  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** The rest of a longer line is skipped: only its start can name a record. */
  static final int LONGEST_KEPT_LINE = 4096;

  /** Four times the longest genome, with room for its line ends and notes. */
  private static final long MOST_CHARACTERS = 20_000_000_000L;

  private static final int LONGEST_SKIP = 1 << 24;

  private final Reader reader;
  private final String file;
  private long characters;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private long line = 1;

  TextInput(InputStream source, String file) throws IOException {
    this.file = file;
    PushbackInputStream bytes = new PushbackInputStream(source, 2);
    try {
      if (firstTwo(bytes) == GZIP) {
        bytes = new PushbackInputStream(new Gunzip(bytes), 2);
      }
      if (firstTwo(bytes) == GZIP) {
        throw new BadInputException(file + " is gzipped twice. Unpack it once.");
      }
      reader = new InputStreamReader(bytes, charset(firstTwo(bytes)));
    } catch (EOFException | ZipException e) {
      throw damaged(file, 1);
    }
  }

  private static int firstTwo(PushbackInputStream bytes) throws IOException {
    byte[] start = bytes.readNBytes(2);
    bytes.unread(start);
    return start.length < 2 ? -1 : ByteBuffer.wrap(start).getChar();
  }

  private static Charset charset(int firstTwo) {
    if (firstTwo == 0xFFFE || (firstTwo > 0 && (firstTwo & 0xFF) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (firstTwo == 0xFEFF || (firstTwo > 0 && firstTwo < 0x100)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Returns the number of the line that the next character is on. */
  long line() {
    return line;
  }

  int read() throws IOException {
    int c = peek();
    if (c == END) {
      return END;
    }
    position++;
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    if (c == '\r' || c == '\n') {
      line++;
      return '\n';
    }
    return c;
  }

  /** Returns the next character without taking it; a line end may show as {@code '\r'}. */
  int peek() throws IOException {
    while (fill(1)) {
      if (buffer[position] != BYTE_ORDER_MARK) {
        return buffer[position];
      }
      position++;
    }
    return END;
  }

  boolean startsWith(String text) throws IOException {
    if (peek() != text.charAt(0) || !fill(text.length())) {
      return false;
    }
    return new String(buffer, position, text.length()).equals(text);
  }

  void skipBlanks() throws IOException {
    while (peek() == ' ' || peek() == '\t') {
      position++;
    }
  }

  String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    long end = characters + LONGEST_SKIP;
    for (int c = read(); c != END && c != '\n'; c = read()) {
      if (characters > end) {
        throw problem(file, line, "a header or comment is over 16 MB long. Is it the right file?");
      }
      if (text.length() < LONGEST_KEPT_LINE) {
        text.append((char) c);
      }
    }
    return text.toString();
  }

  private boolean fill(int wanted) throws IOException {
    while (limit - position < wanted) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      int read = readMore();
      if (read < 0) {
        return false;
      }
      limit += read;
    }
    return true;
  }

  private int readMore() throws IOException {
    if (characters > MOST_CHARACTERS) {
      throw problem(file, line, "it is over 20 GB when unpacked. Give only the records needed.");
    }
    try {
      int read = reader.read(buffer, limit, BUFFER - limit);
      characters += read;
      return read;
    } catch (EOFException | ZipException e) {
      throw damaged(file, line);
    }
  }

  private static BadInputException damaged(String file, long line) {
    return problem(file, line, "this is a cut or damaged gzip file. Fetch it again.");
  }

  static BadInputException problem(String file, long line, String what) {
    return new BadInputException(file + ", line " + line + ": " + what);
  }

  /** Makes a file's own words fit for a message: short, and with nothing that a terminal obeys. */
  static String shown(String words) {
    String plain = words.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    return plain.length() > 60 ? plain.substring(0, 57) + "..." : plain;
  }
}
