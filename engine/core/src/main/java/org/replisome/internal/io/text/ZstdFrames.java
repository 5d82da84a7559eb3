package org.replisome.internal.io.text;

import com.github.luben.zstd.ZstdDecompressCtx;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Unpacks all frames of a zstd stream, or fails. The library's own stream ends in silence at a cut
 * in any frame but the first.
 */
final class ZstdFrames extends BlockStream {
  private static final int BUFFER = 1 << 16;

  private final InputStream packed;
  private final ZstdDecompressCtx decoder = new ZstdDecompressCtx();
  private final byte[] block = new byte[BUFFER];
  private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER).limit(0);
  private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER).limit(0);
  private boolean betweenFrames;

  ZstdFrames(InputStream packed) {
    this.packed = packed;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!output.hasRemaining()) {
      boolean ended = !input.hasRemaining() && !refill();
      if (ended && betweenFrames) {
        return -1;
      }
      betweenFrames = decoder.decompressDirectByteBufferStream(output.clear(), input);
      if (!output.flip().hasRemaining() && ended && !betweenFrames) {
        throw new EOFException();
      }
    }
    int count = Math.min(length, output.remaining());
    output.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    int count = packed.read(block);
    input.clear().put(block, 0, Math.max(0, count)).flip();
    return count >= 0;
  }

  @Override
  public void close() {
    decoder.close();
  }
}
