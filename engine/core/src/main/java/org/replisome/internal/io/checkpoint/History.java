package org.replisome.internal.io.checkpoint;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;

/**
 * The part of a checkpoint that only grows: every step's census, and the last states of replicates
 * that have ended. The main file says how much of it counts, so a torn end does no harm.
 */
final class History implements AutoCloseable {
  private static final byte CENSUSES = 0;
  private static final byte STATE = 1;
  private static final byte MORE_STATE = 2;
  private static final byte NEW_START = 3;
  private static final int HEAD = 9;

  private final FileChannel file;
  private final CRC32C checksum = new CRC32C();
  private long length;

  /** What was there on opening, by replicate. */
  final Map<Integer, FileRegion> censuses = new ConcurrentHashMap<>();

  final Map<Integer, FileRegion> states = new ConcurrentHashMap<>();

  History(Path path, boolean fresh) throws IOException {
    StandardOpenOption mode = fresh ? StandardOpenOption.CREATE_NEW : StandardOpenOption.READ;
    file = FileChannel.open(path, mode, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Checks and indexes the part that counts. What follows it will be written over. */
  void recall(long committed, int expected) throws IOException {
    if (committed < 0 || file.size() < committed) {
      throw new StreamCorruptedException("it is cut short");
    }
    FileRegion whole = new FileRegion(file).add(0, committed);
    whole.addTo(checksum);
    if (checksum() != expected) {
      throw new StreamCorruptedException("it has been altered: its checksum is wrong");
    }
    DataInputStream in = whole.open();
    while (length < committed) {
      byte kind = in.readByte();
      int replicate = in.readInt();
      int size = in.readInt();
      if (kind == STATE) {
        states.remove(replicate);
      }
      if (size < 0) {
        throw new StreamCorruptedException("a record has no size");
      }
      in.skipNBytes(size);
      if (kind == NEW_START) {
        censuses.remove(replicate);
      } else {
        (kind == CENSUSES ? censuses : states)
            .computeIfAbsent(replicate, number -> new FileRegion(file))
            .add(length + HEAD, size);
      }
      length += HEAD + (long) size;
    }
  }

  /** Returns a stream that goes on with a replicate's censuses, as far as it is flushed. */
  BlockOutput censusesOf(int replicate) {
    return new BlockOutput(block -> append(CENSUSES, replicate, block));
  }

  /** Notes that a replicate's censuses begin again at its first step. */
  void forgetCensuses(int replicate) throws IOException {
    append(NEW_START, replicate, ByteBuffer.allocate(0));
  }

  /** Returns a stream for a state that replaces a replicate's earlier ones. */
  BlockOutput stateOf(int replicate) throws IOException {
    append(STATE, replicate, ByteBuffer.allocate(0));
    return new BlockOutput(block -> append(MORE_STATE, replicate, block));
  }

  /** Copies in a replicate's state from the main file, so that it can be read from here. */
  void takeOver(int replicate, FileRegion state) throws IOException {
    FileRegion copy = new FileRegion(file);
    append(STATE, replicate, ByteBuffer.allocate(0));
    try (BlockOutput out =
        new BlockOutput(
            block -> {
              int size = block.remaining();
              append(MORE_STATE, replicate, block);
              copy.add(length() - size, size);
            })) {
      state.open().transferTo(out);
      out.flush();
    }
    states.put(replicate, copy);
  }

  private synchronized void append(byte kind, int replicate, ByteBuffer block) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(HEAD + block.remaining());
    record.put(kind).putInt(replicate).putInt(block.remaining()).put(block).flip();
    checksum.update(record.duplicate());
    BlockOutput.writeAll(file, record, length);
    length += record.limit();
  }

  synchronized long length() {
    return length;
  }

  synchronized int checksum() {
    return (int) checksum.getValue();
  }

  void force() throws IOException {
    file.truncate(length()).force(true);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
