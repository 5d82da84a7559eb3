package org.replisome.lab.internal.folder;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.replisome.BadInputException;
import org.replisome.lab.internal.input.InputFiles;

/**
 * An output folder. A file appears in it whole, or not at all; and none is replaced or deleted
 * unless Replisome wrote it, and it has not changed since.
 */
public final class Folder {
  /** The hidden folder that holds the ledger, and files that are not yet in their place. */
  static final String HIDDEN = ".replisome";

  /** A pattern for the names of the folders within it that may hold results too. */
  public static final String INNER = "replicate-\\d+";

  private static final String DRAFT = "\\.[-0-9a-f]{36}\\.partial";

  private final Path path;
  private final Ledger ledger;

  /** What writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    static Content of(String text) {
      return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  Folder(Path path) {
    this.path = path;
    this.ledger = new Ledger(path.resolve(HIDDEN).resolve("written"));
  }

  /** Makes the folder if it is not there. */
  public static Folder at(String name) {
    Path path = InputFiles.path(name);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException("--out " + path + " is a file. Name a folder.");
    }
    try {
      Files.delete(
          Files.createTempFile(
              Files.isDirectory(path) ? path : Files.createDirectories(path), ".", ".partial"));
      return new Folder(path);
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new BadInputException(
          "--out %s cannot be written to%s. Choose another folder."
              .formatted(path, reason == null ? "" : " (" + reason + ")"));
    }
  }

  public Path path() {
    return path;
  }

  public Path file(String name) {
    return path.resolve(name);
  }

  Ledger ledger() {
    return ledger;
  }

  public boolean has(String name) {
    return Files.exists(file(name), LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns, in order, the names in a folder; none if it is not there. */
  static List<String> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /**
   * Returns the names of its files, and in place of an inner folder's, those of the files in that.
   */
  private List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : list(path)) {
      if (name.matches(INNER) && Files.isDirectory(file(name), LinkOption.NOFOLLOW_LINKS)) {
        list(file(name)).forEach(inner -> names.add(name + "/" + inner));
      } else {
        names.add(name);
      }
    }
    return names;
  }

  /** Returns where a file is to go, after making its inner folder if it has one. */
  Path target(String name) throws IOException {
    if (name.contains("/")) {
      Files.createDirectories(file(name.substring(0, name.indexOf('/'))));
    }
    return file(name);
  }

  /**
   * Keeps other commands out until the result is closed, or the process ends in any way.
   *
   * @param shared whether others that share may come in, as the parts of a study do
   */
  public Closeable lock(boolean shared) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file(".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock(0, Long.MAX_VALUE, shared) != null) {
        return channel;
      }
    } catch (OverlappingFileLockException heldInThisJvm) {
      // Closing a second channel would free the first one's lock.
      throw inUse();
    } catch (IOException fileSystemHasNoLocks) {
      return channel;
    }
    channel.close();
    throw inUse();
  }

  private BadInputException inUse() {
    return new BadInputException(
        path + " is in use by another run. Wait for it, or choose another folder.");
  }

  /**
   * Returns, in order, those of Replisome's own files whose names match a pattern. Any that are
   * known only by their content enter the ledger, since the files that vouch for them may go.
   */
  public List<String> ownFiles(String pattern) throws IOException {
    Map<String, Set<String>> listed = ledger.read();
    Signatures signatures = new Signatures(path);
    List<String> own = new ArrayList<>();
    for (String name :
        names().stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList()) {
      if (listed.containsKey(name) ? isListed(name) : signatures.isOurs(name)) {
        own.add(name);
        if (!listed.containsKey(name) && !Signatures.isGrowing(name)) {
          ledger.add(name, Ledger.stampOf(file(name)));
        }
      }
    }
    return own;
  }

  private boolean isListed(String name) throws IOException {
    return Files.isRegularFile(file(name), LinkOption.NOFOLLOW_LINKS)
        && !ledger.isInput(name)
        && ledger.has(name, Ledger.stampOf(file(name)));
  }

  /** Returns those of some names that are a command's inputs. */
  List<String> inputsAmong(Collection<String> names, List<Path> inputs) throws IOException {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      for (Path input : inputs) {
        if (Files.exists(input)
            && Files.exists(file(name))
            && Files.isSameFile(input, file(name))) {
          found.add(name);
        }
      }
    }
    return found;
  }

  /** Refuses, before any work is done, to write files that would replace the user's. */
  public void requireRoomFor(String pattern, List<Path> inputs) throws IOException {
    List<String> taken = names();
    taken.removeIf(Pattern.compile(pattern).asMatchPredicate().negate());
    List<String> read = inputsAmong(taken, inputs);
    if (!read.isEmpty()) {
      throw new BadInputException(
          "%s is an input, and a result would replace it. Rename it, or choose another --out."
              .formatted(file(read.get(0))));
    }
    taken.removeAll(Set.copyOf(ownFiles(pattern)));
    if (!taken.isEmpty()) {
      throw inTheWay(taken.get(0));
    }
  }

  private BadInputException inTheWay(String name) {
    return new BadInputException(
        "%s would be replaced, but Replisome did not write it, or it has changed since. Move it, or choose another folder."
            .formatted(file(name)));
  }

  /** Writes a result. One that would replace another waits for {@link #commit}. */
  public void write(String name, Content content) throws IOException {
    CRC32C checksum = new CRC32C();
    Path draft = draft(name, out -> content.writeTo(new CheckedOutputStream(out, checksum)));
    place(draft, name, Ledger.stamp(Files.size(draft), checksum));
  }

  public void write(String name, String text) throws IOException {
    write(name, Content.of(text));
  }

  /** Returns the word by which a report vouches for a file that was written with it. */
  public static String receipt(String name, byte[] content) {
    CRC32C checksum = new CRC32C();
    checksum.update(content);
    return Signatures.receipt(name, Ledger.stamp(content.length, checksum));
  }

  /** Makes a result of a file that has grown in this folder under another name. */
  public void rename(String from, String name) throws IOException {
    place(file(from), name, Ledger.stampOf(file(from)));
  }

  private void place(Path source, String name, String stamp) throws IOException {
    Path target =
        has(name) ? Files.createDirectories(waiting()).resolve(Ledger.flat(name)) : target(name);
    if (!has(name)) {
      ledger.removeInput(name);
    }
    ledger.add(name, stamp);
    Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private Path waiting() {
    return path.resolve(HIDDEN).resolve("waiting");
  }

  /** Puts the results that wait in the place of the earlier ones. */
  public void commit() throws IOException {
    for (String entry : list(waiting())) {
      String name = Ledger.unflat(entry);
      if (has(name) && !isListed(name)) {
        throw inTheWay(name);
      }
      try {

        Files.move(waiting().resolve(entry), target(name), StandardCopyOption.ATOMIC_MOVE);
      } catch (NoSuchFileException e) {
        // Another part of a sweep may have finished it too, with the same bytes.
        if (!has(name)) {
          throw e;
        }
      }
    }
  }

  /** Deletes one of {@link #ownFiles}, and an inner folder that this leaves empty. */
  public void delete(String name) throws IOException {
    Files.deleteIfExists(file(name));
    if (name.contains("/")) {
      Path inner = file(name.substring(0, name.indexOf('/')));
      if (list(inner).isEmpty()) {
        Files.deleteIfExists(inner);
      }
    }
  }

  /** Deletes what a process that was killed left half written. The caller holds the lock alone. */
  public void deleteDrafts() throws IOException {
    for (String name : list(path)) {
      if (name.matches(DRAFT)) {
        delete(name);
      }
    }
  }

  /**
   * Writes a file to the disk under a name that no other process has.
   *
   * @param name the file that it is to become
   */
  public Path draft(String name, Content content) throws IOException {
    Path draft = file("." + UUID.randomUUID() + ".partial");
    boolean whole = false;
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
      whole = true;
    } catch (IOException | UncheckedIOException e) {
      Throwable fault =
          e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
      String reason =
          fault instanceof FileSystemException known ? known.getReason() : fault.getMessage();
      throw new FileSystemException(file(name).toString(), null, reason);
    } finally {
      if (!whole) {
        Files.deleteIfExists(draft);
      }
    }
    return draft;
  }
}
