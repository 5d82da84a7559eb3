package org.replisome.lab.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The record of the files that Replisome wrote in a folder. Each entry is an empty file, named for
 * a result's size, checksum and name, so that processes can share it with no lock. An entry is made
 * before its file appears, and a file that has been changed since no longer matches it.
 */
final class Ledger {
  /** The stamp of a file that has served as an input, and is the user's from then on. */
  private static final String INPUT = "input";

  private final Path entries;

  Ledger(Path entries) {
    this.entries = entries;
  }

  /**
   * Returns one file name for a result that may lie in an inner folder. No result's name has a
   * plus.
   */
  static String flat(String name) {
    return name.replace('/', '+');
  }

  static String unflat(String entry) {
    return entry.replace('+', '/');
  }

  static String stampOf(Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      return stamp(in.transferTo(OutputStream.nullOutputStream()), checksum);
    }
  }

  static String stamp(long size, CRC32C checksum) {
    return size + "-" + Long.toHexString(checksum.getValue());
  }

  /** Returns the stamps that are on record, by name. */
  Map<String, Set<String>> read() throws IOException {
    Map<String, Set<String>> stamps = new HashMap<>();
    for (String entry : Folder.list(entries)) {
      String[] parts = entry.split("\\.", 2);
      if (parts.length == 2) {
        stamps.computeIfAbsent(unflat(parts[1]), name -> new HashSet<>()).add(parts[0]);
      }
    }
    return stamps;
  }

  boolean has(String name, String stamp) {
    return Files.exists(entries.resolve(stamp + "." + flat(name)));
  }

  void add(String name, String stamp) throws IOException {
    Files.write(Files.createDirectories(entries).resolve(stamp + "." + flat(name)), new byte[0]);
  }

  void remove(String name, String stamp) throws IOException {
    Files.deleteIfExists(entries.resolve(stamp + "." + flat(name)));
  }

  boolean isInput(String name) {
    return has(name, INPUT);
  }

  void addInput(String name) throws IOException {
    add(name, INPUT);
  }

  void removeInput(String name) throws IOException {
    remove(name, INPUT);
  }
}
