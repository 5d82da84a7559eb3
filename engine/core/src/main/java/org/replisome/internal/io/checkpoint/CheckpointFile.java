package org.replisome.internal.io.checkpoint;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import org.replisome.population.Engine;
import org.replisome.study.Journal;

/** The part of a checkpoint that is replaced whole at each save. docs/formats.md has the format. */
final class CheckpointFile implements AutoCloseable {
  private static final byte[] MAGIC = "Replisome checkpoint".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 2;

  /** The magic, the format, the file's length, the index's place, and the checksum of the rest. */
  private static final int HEAD = MAGIC.length + 24;

  /** The stream version at the last save, and at the run's first step. */
  final int stream;

  final int firstStream;
  final long historyLength;
  final int historyChecksum;
  final FileRegion setup;
  final Map<Integer, FileRegion> states = new ConcurrentHashMap<>();

  private final FileChannel file;
  private int format;

  private CheckpointFile(FileChannel file) throws IOException {
    this.file = file;
    long index = checkHead();
    DataInputStream in = new FileRegion(file).add(index, file.size() - index).open();
    stream = in.readInt();
    if (stream > Engine.streamVersion()) {
      throw newer("stream version " + stream);
    }
    firstStream = format == 1 ? stream : in.readInt();
    historyLength = in.readLong();
    historyChecksum = in.readInt();
    setup = region(in, index);
    for (int count = in.readInt(); count > 0; count--) {
      states.put(in.readInt(), region(in, index));
    }
  }

  static CheckpointFile open(Path path) throws IOException {
    FileChannel file = FileChannel.open(path);
    try {
      return new CheckpointFile(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  static boolean hasMagic(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    }
  }

  private long checkHead() throws IOException {
    DataInputStream head = new FileRegion(file).add(0, Math.min(HEAD, file.size())).open();
    byte[] magic = head.readNBytes(MAGIC.length);
    if (!Arrays.equals(magic, 0, magic.length, MAGIC, 0, magic.length)) {
      throw new StreamCorruptedException("it is not a Replisome checkpoint");
    }
    format = head.readInt();
    if (format > FORMAT) {
      throw newer("format " + format);
    }
    long length = head.readLong();
    long index = head.readLong();
    int expected = head.readInt();
    if (file.size() < length) {
      throw new StreamCorruptedException(
          "it is cut short, at " + file.size() + " of " + length + " bytes");
    }
    CRC32C checksum = new CRC32C();
    new FileRegion(file).add(HEAD, file.size() - HEAD).addTo(checksum);
    if (format < 1
        || file.size() != length
        || index < HEAD
        || index > length
        || finish(checksum, index, format) != expected) {
      throw new StreamCorruptedException("it has been altered: its checksum is wrong");
    }
    return index;
  }

  private static int finish(CRC32C ofBody, long index, int format) {
    if (format > 1) {
      ofBody.update(format);
    }
    ofBody.update(ByteBuffer.allocate(8).putLong(index).flip());
    return (int) ofBody.getValue();
  }

  private static IOException newer(String what) {
    return new StreamCorruptedException("it has " + what + ", which needs a newer Replisome");
  }

  private FileRegion region(DataInput in, long index) throws IOException {
    long start = in.readLong();
    long end = in.readLong();
    if (start < HEAD || end < start || end > index) {
      throw new StreamCorruptedException("its index is out of range");
    }
    return new FileRegion(file).add(start, end - start);
  }

  /** Writes a file beside the old one, and puts it in that one's place once it is on the disk. */
  static void replace(
      Path path,
      CheckpointFolder.Setup setup,
      Map<Integer, Journal.State> states,
      History history,
      int firstStream)
      throws IOException {
    Path draft = path.resolveSibling(path.getFileName() + ".new");
    Files.deleteIfExists(draft);
    try {
      try (FileChannel file =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        write(file, setup, states, history, firstStream);
        file.force(true);
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(
      FileChannel file,
      CheckpointFolder.Setup setup,
      Map<Integer, Journal.State> states,
      History history,
      int firstStream)
      throws IOException {
    CRC32C checksum = new CRC32C();
    BlockOutput.writeAll(file, ByteBuffer.allocate(HEAD), 0);
    BlockOutput body =
        new BlockOutput(
            block -> {
              checksum.update(block.duplicate());
              BlockOutput.writeAll(file, block, file.size());
            });
    DataOutputStream out = new DataOutputStream(body);
    ByteBuffer index = ByteBuffer.allocate(40 + 20 * states.size());
    index.putInt(Engine.streamVersion()).putInt(firstStream);
    index.putLong(history.length()).putInt(history.checksum());
    setup.save(out);
    index.putLong(HEAD).putLong(HEAD + body.written()).putInt(states.size());
    for (Map.Entry<Integer, Journal.State> state : states.entrySet()) {
      index.putInt(state.getKey()).putLong(HEAD + body.written());
      state.getValue().save(out, true);
      index.putLong(HEAD + body.written());
    }
    long place = HEAD + body.written();
    out.write(index.array());
    out.flush();
    ByteBuffer head = ByteBuffer.allocate(HEAD).put(MAGIC).putInt(FORMAT).putLong(file.size());
    BlockOutput.writeAll(
        file, head.putLong(place).putInt(finish(checksum, place, FORMAT)).flip(), 0);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
