package org.replisome.internal.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read in blocks, and has no quicker way to give one byte. */
abstract class BlockStream extends InputStream {
  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;
}
