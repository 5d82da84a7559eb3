package org.replisome.internal.io.checkpoint;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** A stream that hands its bytes on in blocks, and takes no lock for each. */
final class BlockOutput extends OutputStream {
  static final int SIZE = 1 << 16;

  interface Sink {
    void accept(ByteBuffer block) throws IOException;
  }

  private final Sink sink;
  private byte[] bytes = new byte[256];
  private int count;
  private long handedOn;

  BlockOutput(Sink sink) {
    this.sink = sink;
  }

  long written() {
    return handedOn + count;
  }

  @Override
  public void write(int value) throws IOException {
    makeRoom();
    bytes[count++] = (byte) value;
  }

  @Override
  public void write(byte[] from, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      makeRoom();
      int part = Math.min(length - done, bytes.length - count);
      System.arraycopy(from, offset + done, bytes, count, part);
      count += part;
      done += part;
    }
  }

  private void makeRoom() throws IOException {
    if (count == SIZE) {
      flush();
    } else if (count == bytes.length) {
      bytes = Arrays.copyOf(bytes, 4 * count);
    }
  }

  @Override
  public void flush() throws IOException {
    if (count > 0) {
      sink.accept(ByteBuffer.wrap(bytes, 0, count));
      handedOn += count;
      count = 0;
    }
  }

  static void writeAll(FileChannel file, ByteBuffer block, long position) throws IOException {
    for (long at = position; block.hasRemaining(); ) {
      at += file.write(block, at);
    }
  }
}
