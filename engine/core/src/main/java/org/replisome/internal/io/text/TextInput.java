package org.replisome.internal.io.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.tukaani.xz.MemoryLimitException;

/**
 * The characters of a text, however it was saved: packed or not, UTF-8 or UTF-16, with any line
 * ends. All line ends read as {@code '\n'}, and byte-order marks as nothing.
 */
public final class TextInput implements Closeable {
  /** What is read at the end of the text. */
  public static final int END = -1;

  /** The rest of a longer line is skipped: only its start can name a record. */
  public static final int LONGEST_KEPT_LINE = 4096;

  /** The most characters in a row that may say nothing, such as blank lines and comments. */
  public static final int LONGEST_VOID = 1 << 24;

  /** Four times the longest genome, with room for its line ends and notes. */
  static final long MOST_CHARACTERS = 20_000_000_000L;

  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String file;
  private final Source source;
  private final @Nullable Compression compression;
  private final Reader reader;
  private char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private long characters;
  private long charactersAtContent;
  private long line = 1;

  /** Reads a stream, which closing this leaves open. */
  public TextInput(InputStream in, String file) throws IOException {
    this.file = file;
    this.source = new Source(in);
    BufferedInputStream bytes = new BufferedInputStream(source, BUFFER);
    this.compression = Compression.of(head(bytes)).orElse(null);
    try {
      if (compression != null) {
        bytes = new BufferedInputStream(compression.unpack(bytes, file), BUFFER);
      }
      this.reader = new InputStreamReader(bytes, charset(head(bytes)));
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw explained(e);
    }
  }

  /** Reads up to so many bytes. The JDK's own method seeks, which a pipe cannot. */
  public static byte[] readBytes(InputStream in, int most) throws IOException {
    return new Source(in).readNBytes(most);
  }

  private static String head(BufferedInputStream bytes) throws IOException {
    bytes.mark(BinaryFormats.HEAD);
    byte[] head = bytes.readNBytes(BinaryFormats.HEAD);
    bytes.reset();
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  private Charset charset(String head) {
    if (Compression.of(head).isPresent()) {
      throw new BadInputException(file + " is packed twice. Unpack it once.");
    }
    BinaryFormats.refuse(head, file);
    int firstTwo = head.length() < 2 ? -1 : head.charAt(0) << 8 | head.charAt(1);
    if (firstTwo == 0xFFFE || (firstTwo > 0 && (firstTwo & 0xFF) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (firstTwo == 0xFEFF || (firstTwo > 0 && firstTwo < 0x100)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Tells a fault in the packed bytes, which is bad input, from one in getting them. */
  private IOException explained(Exception failure) {
    if (failure instanceof BadInputException refusal) {
      throw refusal;
    }
    if (compression == null || source.failed || failure instanceof FileSystemException) {
      return failure instanceof IOException known ? known : new IOException(failure);
    }
    if (failure instanceof MemoryLimitException
        || String.valueOf(failure.getMessage()).contains("too much memory")) {
      throw new BadInputException(
          "%s needs too much memory to unpack. Unpack it with '%s -d'."
              .formatted(file, compression.word()));
    }
    boolean blocked = String.valueOf(failure.getMessage()).contains("BGZF");
    throw problem(
        "this is a cut or damaged %s file%s. Fetch it again."
            .formatted(compression.word(), blocked ? ": " + failure.getMessage() : ""));
  }

  /** Returns what messages call the text. */
  public String file() {
    return file;
  }

  /** Returns the number of the line that the next character is on. */
  public long line() {
    return line;
  }

  /** Takes the next character. */
  public int read() throws IOException {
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
  public int peek() throws IOException {
    while (fill(1)) {
      if (buffer[position] != BYTE_ORDER_MARK) {
        return buffer[position];
      }
      position++;
    }
    return END;
  }

  /** Returns the next so many characters without taking them; fewer only at the end. */
  public String preview(int count) throws IOException {
    peek();
    noteContent();
    fill(count);
    return new String(buffer, position, Math.min(count, limit - position));
  }

  /** Tells whether some text comes next. */
  public boolean startsWith(String text) throws IOException {
    return peek() == text.charAt(0)
        && fill(text.length())
        && new String(buffer, position, text.length()).equals(text);
  }

  /** Takes spaces and tabs. */
  public void skipBlanks() throws IOException {
    while (peek() == ' ' || peek() == '\t') {
      position++;
    }
  }

  /** Takes a line, and returns up to {@link #LONGEST_KEPT_LINE} of its characters. */
  public String readLine() throws IOException {
    return readLine(LONGEST_KEPT_LINE);
  }

  /** Takes a line, and returns up to so many of its characters. */
  public String readLine(int most) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int c = read(); c != END && c != '\n'; c = read()) {
      if (text.length() < most) {
        text.append((char) c);
      }
    }
    return text.toString();
  }

  /** Says that something of use was read. A text with too long a stretch without it is refused. */
  public void noteContent() {
    charactersAtContent = characters;
  }

  private boolean fill(int wanted) throws IOException {
    while (limit - position < wanted) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      if (limit == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * limit);
      }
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
      throw problem("it is over 20 GB when unpacked. Give only the records needed.");
    }
    if (characters - charactersAtContent > LONGEST_VOID) {
      throw problem(
          "it has 16 MB of blank lines or comments, or a line as long. Is it the right file?");
    }
    try {
      int read = reader.read(buffer, limit, Math.min(BUFFER, buffer.length - limit));
      characters += Math.max(0, read);
      return read;
    } catch (IOException | RuntimeException e) {
      throw explained(e);
    }
  }

  /** Returns the refusal of the line that is being read. */
  public BadInputException problem(String what) {
    return problem(file, line, what);
  }

  /** Returns the refusal of a line of a file. */
  public static BadInputException problem(String file, long line, String what) {
    return new BadInputException(file + ", line " + line + ": " + what);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** The caller's stream. It is only ever read, since a pipe can neither seek nor tell its size. */
  private static final class Source extends BlockStream {
    private final InputStream in;
    private boolean failed;

    Source(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      failed = true;
      int count = in.read(into, offset, length);
      failed = false;
      return count;
    }
  }
}
