package org.replisome.internal.io.sequence;

import java.io.IOException;
import org.replisome.genome.Sequence;

/** Packs letters as they are read, so that their text is never held. */
final class Packer implements AutoCloseable {
  private final WordBuffer words = new WordBuffer();
  private long word;
  private long length;

  void add(int letter) throws IOException {
    word |= (long) letter << (2 * length);
    if (++length % 32 == 0) {
      words.add(word);
      word = 0;
    }
  }

  long length() {
    return length;
  }

  /** Returns the letters so far, of which there must be some, and starts anew. */
  Sequence take() throws IOException {
    if (length % 32 != 0) {
      words.add(word);
    }
    Sequence sequence = Sequence.wrap(words.take(), length);
    word = 0;
    length = 0;
    return sequence;
  }

  @Override
  public void close() throws IOException {
    words.close();
  }
}
