package org.replisome.internal.io.checkpoint;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Some stretches of an open file, which are read as one stream. */
final class FileRegion {
  private final FileChannel file;
  private final LongArrayList bounds = new LongArrayList(2);
  private long size;

  FileRegion(FileChannel file) {
    this.file = file;
  }

  FileRegion add(long start, long length) {
    bounds.add(start);
    bounds.add(start + length);
    size += length;
    return this;
  }

  long size() {
    return size;
  }

  /** Opens a stream that does not move the file's own position. */
  DataInputStream open() {
    return new DataInputStream(new Reader());
  }

  void addTo(CRC32C checksum) throws IOException {
    new CheckedInputStream(open(), checksum).transferTo(OutputStream.nullOutputStream());
  }

  /** It buffers for itself, since the JDK's buffered stream takes a lock for each byte. */
  private final class Reader extends InputStream {
    private final ByteBuffer buffer =
        ByteBuffer.allocate((int) Math.max(1, Math.min(size, 1 << 16))).limit(0);
    private int next;
    private long position;
    private long end;

    private boolean fill() throws IOException {
      while (!buffer.hasRemaining()) {
        if (position == end) {
          if (next == bounds.size()) {
            return false;
          }
          position = bounds.getLong(next++);
          end = bounds.getLong(next++);
        }
        buffer.clear().limit((int) Math.min(buffer.capacity(), end - position));
        if (buffer.hasRemaining() && file.read(buffer, position) < 0) {
          throw new EOFException();
        }
        position += buffer.flip().remaining();
      }
      return true;
    }

    @Override
    public int read() throws IOException {
      return buffer.hasRemaining() || fill() ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (length == 0 || !fill()) {
        return length == 0 ? 0 : -1;
      }
      int count = Math.min(length, buffer.remaining());
      buffer.get(into, offset, count);
      return count;
    }
  }
}
