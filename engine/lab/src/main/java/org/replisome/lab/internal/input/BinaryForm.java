package org.replisome.lab.internal.input;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.replisome.genome.Sequence;

/**
 * Text, bytes and sequences in binary form. A size is checked before anything is made that large.
 */
public final class BinaryForm {
  private final DataInput in;
  private final long size;

  /** Reads from at most so many bytes. */
  public BinaryForm(DataInput in, long size) {
    this.in = in;
    this.size = size;
  }

  static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static void writeText(DataOutput out, String text) throws IOException {
    writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
  }

  static void writeSequence(DataOutput out, Sequence sequence) throws IOException {
    out.writeLong(sequence.length());
    for (int i = 0, words = Sequence.wordsFor(sequence.length()); i < words; i++) {
      out.writeLong(sequence.word(i));
    }
  }

  private long within(long value, long least, long most) throws IOException {
    if (value < least || value > most) {
      throw new StreamCorruptedException("a size in it is out of range");
    }
    return value;
  }

  int count() throws IOException {
    return (int) within(in.readInt(), 0, size);
  }

  /** Reads a count, or a negative number that marks a version. */
  int countOrMark() throws IOException {
    return (int) within(in.readInt(), -2, size);
  }

  static void writeNumbers(DataOutput out, long[] numbers) throws IOException {
    out.writeInt(numbers.length);
    for (long number : numbers) {
      out.writeLong(number);
    }
  }

  long[] numbers() throws IOException {
    long[] numbers = new long[(int) within(in.readInt(), 0, size / 8)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = in.readLong();
    }
    return numbers;
  }

  public static void writePairs(DataOutput out, Map<String, String> pairs) throws IOException {
    out.writeInt(pairs.size());
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      writeText(out, pair.getKey());
      writeText(out, pair.getValue());
    }
  }

  public Map<String, String> pairs() throws IOException {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int left = count(); left > 0; left--) {
      pairs.put(text(), text());
    }
    return pairs;
  }

  long number(long least, long most) throws IOException {
    return within(in.readLong(), least, most);
  }

  long number() throws IOException {
    return in.readLong();
  }

  byte[] bytes() throws IOException {
    byte[] bytes = new byte[count()];
    in.readFully(bytes);
    return bytes;
  }

  String text() throws IOException {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  Sequence sequence() throws IOException {
    long length = within(in.readLong(), 1, Math.min(Sequence.MAX_LENGTH, 4 * size));
    long[] words = new long[Sequence.wordsFor(length)];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.readLong();
    }
    return Sequence.wrap(words, length);
  }
}
