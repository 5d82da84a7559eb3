package org.replisome.lab.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.lab.internal.plan.Destination;

/**
 * New results for a folder that has some. They are made in a hidden folder within it, and the old
 * ones go only when they are complete. If the process dies, the exchange can be done again.
 */
public final class Replacement {
  /** This file says that the old results are gone, so that those in the folder are new. */
  private static final String CLEARED = ".cleared";

  private final Folder folder;
  private final Folder next;
  private final String results;
  private final String last;

  /**
   * Takes a folder whose lock the caller holds.
   *
   * @param results a pattern for the names of all files that the command may ever write
   * @param last the result that is written last, and so shows the others to be complete
   */
  public Replacement(Folder folder, String results, String last) {
    this.folder = folder;
    this.next = new Folder(folder.file(Folder.HIDDEN).resolve("next-" + last));
    this.results = results;
    this.last = last;
  }

  /** Returns the folder of the new results, if any have been begun. */
  public Optional<Folder> begun() {
    return Files.isDirectory(next.path()) ? Optional.of(next) : Optional.empty();
  }

  /**
   * Returns the folder for a command's results: the one asked for, or a hidden one if that holds
   * earlier results which are to be replaced.
   *
   * @param planned a pattern for the names of the files that it will write this time
   */
  public Folder begin(Destination out, String planned) throws IOException {
    finishIfComplete();
    List<String> earlier = new ArrayList<>(folder.ownFiles(results));
    List<String> inputs = folder.inputsAmong(earlier, out.inputs());
    earlier.removeAll(inputs);
    if (!out.overwrite() && (!earlier.isEmpty() || begun().isPresent())) {
      boolean unfinished =
          begun().orElse(folder).has(CheckpointFolder.MAIN) && !begun().orElse(folder).has(last);
      throw new BadInputException(
          "--out %s already holds %s. %s another folder, or add --overwrite."
              .formatted(
                  folder.path(),
                  earlier.isEmpty() ? "a run" : earlier.get(earlier.size() - 1),
                  unfinished ? "Finish that run with 'replisome resume', choose" : "Choose"));
    }
    folder.requireRoomFor(planned, out.inputs());
    discard();
    Folder work = earlier.isEmpty() ? folder : next;
    Files.createDirectories(work.path());
    for (String input : inputs) {
      work.ledger().addInput(input);
    }
    return work;
  }

  /** Puts the new results in the old ones' place, if there are any and they are complete. */
  public void finishIfComplete() throws IOException {
    if (!next.has(last)) {
      if (next.has(CLEARED)) {
        discard();
      }
      return;
    }
    List<String> names = new ArrayList<>(next.ownFiles(results));
    if (!next.has(CLEARED)) {
      folder.requireRoomFor(
          names.stream().map(Pattern::quote).collect(Collectors.joining("|")), List.of());
      deleteOldResults();
      Files.createFile(next.file(CLEARED));
    }
    // What vouches for another file moves after it.
    names.sort(Comparator.comparing(name -> List.of(CheckpointFolder.MAIN, last).indexOf(name)));
    for (String name : names) {
      if (!Signatures.isGrowing(name)) {
        folder.ledger().removeInput(name);
        folder.ledger().add(name, Ledger.stampOf(next.file(name)));
      }
      Files.move(next.file(name), folder.target(name));
    }
    discard();
  }

  private void deleteOldResults() throws IOException {
    List<String> old = new ArrayList<>(folder.ownFiles(results));
    old.sort(
        Comparator.comparing(
            name -> name.equals(last) ? -1 : name.equals(CheckpointFolder.MAIN) ? 1 : 0));
    Map<String, Set<String>> stamps = folder.ledger().read();
    for (String name : old) {
      if (next.ledger().isInput(name)) {
        folder.ledger().addInput(name);
      } else {
        folder.delete(name);
        for (String stamp : stamps.getOrDefault(name, Set.of())) {
          folder.ledger().remove(name, stamp);
        }
      }
    }
    deleteTree(folder.file(Folder.HIDDEN).resolve("waiting"));
  }

  /** Drops new results that will never be complete. */
  public void discard() throws IOException {
    deleteTree(next.path());
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
