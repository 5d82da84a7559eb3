package org.replisome.internal.lineage;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import org.replisome.internal.edit.Edits;
import org.replisome.model.Scenario;

/** Numbers in base 128, and lists of edits in such numbers. docs/formats.md has the format. */
public final class EditCodec {
  private static final int MOST_BITS = 56;

  private EditCodec() {}

  public static void writeNumber(DataOutput out, long value) throws IOException {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.writeByte((int) rest | 0x80);
    }
    out.writeByte((int) rest);
  }

  public static long readNumber(DataInput in) throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < MOST_BITS);
      int next = in.readByte();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Writes a list of edits, and empties it. */
  public static void writeEdits(DataOutput out, LongArrayList edits) throws IOException {
    Edits.combine(edits);
    writeNumber(out, edits.size());
    long next = 0;
    for (int i = 0; i < edits.size(); i++) {
      writeNumber(out, edits.getLong(i) - Edits.of(next, 0));
      next = Edits.site(edits.getLong(i)) + 1;
    }
    edits.clear();
  }

  /** Replaces a list's content with edits that must fit a scenario's genomes. */
  public static void readEdits(DataInput in, Scenario scenario, LongArrayList edits)
      throws IOException {
    edits.clear();
    long next = 0;
    for (long count = readNumber(in); count > 0; count--) {
      long edit = readNumber(in) + Edits.of(next, 0);
      next = Edits.site(edit) + 1;
      require(next <= scenario.length());
      require(scenario.alphabet() == 4 ? Edits.change(edit) != 0 : Edits.change(edit) == 2);
      edits.add(edit);
    }
  }

  public static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new StreamCorruptedException("its genomes do not fit its model");
    }
  }

  /** Writes how many numbers there are, and then each. */
  public static void writeNumbers(DataOutput out, long[] values) throws IOException {
    writeNumber(out, values.length);
    for (long value : values) {
      writeNumber(out, value);
    }
  }

  public static long[] readNumbers(DataInput in) throws IOException {
    LongArrayList values = new LongArrayList();
    for (long count = readNumber(in); count > 0; count--) {
      values.add(readNumber(in));
    }
    return values.toLongArray();
  }
}
