package org.replisome.io;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Collects words whose number is not known, for one array at the end. A long series waits in a
 * temporary file that has no name, so that the heap never holds it twice.
 */
final class WordBuffer implements AutoCloseable {
  private static final int MOST_HELD = 1 << 21;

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
      file =
          FileChannel.open(
              Files.createTempFile("replisome", ".words"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    for (int from = 0; from < held.size(); from += Blocks.SIZE) {
      int count = Math.min(Blocks.SIZE, held.size() - from);
      ByteBuffer bytes = ByteBuffer.allocate(8 * count);
      bytes.asLongBuffer().put(held.elements(), from, count);
      Blocks.writeAll(file, bytes, 8L * (stored + from));
    }
    stored += held.size();
    held.clear();
  }

  /** Returns the words so far, and starts anew. */
  long[] take() throws IOException {
    long[] words = new long[stored + held.size()];
    if (file != null) {
      DataInput in = new Region(file).add(0, 8L * stored).open();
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
