package org.replisome.internal.io.sequence;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.io.text.TemporaryFile;

/**
 * Collects words whose number is not known, for one array at the end. A long series waits in a
 * temporary file that has no name, so that the heap never holds it twice.
 */
final class WordBuffer implements AutoCloseable {
  private static final int MOST_HELD = 1 << 21;
  private static final int BLOCK = 1 << 16;

  private final LongArrayList held = new LongArrayList();
  private final int mostHeld;
  private @Nullable FileChannel file;
  private int stored;

  WordBuffer() {
    this(MOST_HELD);
  }

  WordBuffer(int mostHeld) {
    this.mostHeld = mostHeld;
  }

  void add(long word) throws IOException {
    held.add(word);
    if (held.size() == mostHeld) {
      store();
    }
  }

  private void store() throws IOException {
    if (file == null) {
      file = TemporaryFile.open();
    }
    for (int from = 0; from < held.size(); from += BLOCK) {
      int count = Math.min(BLOCK, held.size() - from);
      ByteBuffer bytes = ByteBuffer.allocate(8 * count);
      bytes.asLongBuffer().put(held.elements(), from, count);
      TemporaryFile.write(file, bytes, 8L * (stored + from));
    }
    stored += held.size();
    held.clear();
  }

  /** Returns the words so far, and starts anew. */
  long[] take() throws IOException {
    long[] words = new long[stored + held.size()];
    if (file != null) {
      DataInput in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      for (int i = 0; i < stored; i++) {
        words[i] = in.readLong();
      }
    }
    held.getElements(0, words, stored, held.size());
    held.clear();
    stored = 0;
    return words;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
