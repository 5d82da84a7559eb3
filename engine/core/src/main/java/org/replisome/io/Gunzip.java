package org.replisome.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks all members of a gzip stream, or fails. The JDK's reader alone ends in silence at a cut
 * or damaged header between members, and at a pause between them in a pipe.
 */
final class Gunzip extends GZIPInputStream {
  private static final int TRAILER = 8;

  private final Source source;
  private long readAtLastFill;

  Gunzip(InputStream packed) throws IOException {
    this(new Source(packed));
  }

  private Gunzip(Source source) throws IOException {
    super(source, 1 << 16);
    this.source = source;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {

      source.transferTo(OutputStream.nullOutputStream());
      if (source.count != readAtLastFill - inf.getRemaining() + TRAILER) {
        throw new ZipException("bytes follow the last whole member");
      }
    }
    return count;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    readAtLastFill = source.count;
  }

  /** Counts its bytes, and always claims to have more. */
  private static final class Source extends InputStream {
    private final InputStream in;
    private long count;

    Source(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      return read;
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
