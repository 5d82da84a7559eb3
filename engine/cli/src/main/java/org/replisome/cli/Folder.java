package org.replisome.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.replisome.BadInputException;

/** An output folder. A file appears in it whole, or not at all. */
final class Folder {
  static final String PARTIAL = ".partial";

  final Path path;

  private Folder(Path path) {
    this.path = path;
  }

  /** Makes the folder if it is not there. */
  static Folder at(String name) {
    Path path = InputFiles.path(name);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException("--out " + path + " is a file. Name a folder.");
    }
    try {
      Files.delete(
          Files.createTempFile(
              Files.isDirectory(path) ? path : Files.createDirectories(path), ".", PARTIAL));
      return new Folder(path);
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new BadInputException(
          "--out %s cannot be written to%s. Choose another folder."
              .formatted(path, reason == null ? "" : " (" + reason + ")"));
    }
  }

  Path file(String name) {
    return path.resolve(name);
  }

  /** Returns, in order, the names that match a pattern. */
  List<String> names(String pattern) throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(Pattern.compile(pattern).asMatchPredicate())
          .sorted()
          .toList();
    }
  }

  /** Makes way for new results, if that was asked for or there are no old ones. */
  void clear(String pattern, boolean overwrite) throws IOException {
    if (Files.exists(file(StudyFolder.MANIFEST))) {
      throw new BadInputException(
          "--out " + path + " holds a sweep or threshold study. Choose another folder.");
    }
    List<String> found = names(pattern);
    if (!found.isEmpty() && !overwrite) {
      boolean unfinished = found.contains("checkpoint.bin") && !found.contains("summary.json");
      throw new BadInputException(
          "--out %s already holds %s. %s another folder, or add --overwrite."
              .formatted(
                  path,
                  found.get(found.size() - 1),
                  unfinished ? "Finish that run with 'replisome resume', choose" : "Choose"));
    }
    delete(pattern);
  }

  void delete(String pattern) throws IOException {
    for (String name : names(pattern)) {
      Files.delete(file(name));
    }
  }

  /** Keeps other runs out until the channel is closed, or the process ends in any way. */
  FileChannel lock() throws IOException {
    FileChannel channel =
        FileChannel.open(file(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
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

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  void write(String name, String text) throws IOException {
    write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  void write(String name, Content content) throws IOException {
    Files.move(draft(content), file(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Writes a file to the disk under a name that no other process has. */
  Path draft(Content content) throws IOException {
    Path draft = file("." + UUID.randomUUID() + PARTIAL);
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
    return draft;
  }
}
