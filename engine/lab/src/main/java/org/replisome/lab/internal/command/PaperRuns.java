package org.replisome.lab.internal.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.format.Json;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.study.Simulation;

/**
 * The paper's simulations, each kept as a checkpoint until the figures are written. They are known
 * by their order, so only the release that began them may go on with them.
 */
final class PaperRuns {
  private static final String BEGUN = "begun.json";
  private static final Duration BETWEEN_SAVES = Duration.ofMinutes(1);

  private final Folder folder;
  private final Path kept;
  private int made;

  /** Takes a folder whose lock the caller holds. */
  PaperRuns(Folder folder) {
    this.folder = folder;
    this.kept = folder.file(".replisome").resolve("paper");
  }

  /** Returns the seed of figures that were begun here and not finished. */
  OptionalLong unfinishedSeed() throws IOException {
    JsonNode seed = begun().path("seed");
    return seed.isIntegralNumber() ? OptionalLong.of(seed.asLong()) : OptionalLong.empty();
  }

  private JsonNode begun() throws IOException {
    Path file = kept.resolve(BEGUN);
    return Files.exists(file) ? Json.read(file) : MissingNode.getInstance();
  }

  /** Keeps what was begun with this seed by this release, and drops anything else. */
  void begin(long seed) throws IOException {
    JsonNode versions = begun().path("versions");
    if (unfinishedSeed().equals(OptionalLong.of(seed))
        && versions.path("replisome").asText().equals(Bundled.version())
        && versions.path("stream").asInt() == Engine.streamVersion()) {
      return;
    }
    discard();
    String text = new Json().put("seed", seed).putVersions().text();
    Files.move(
        folder.draft(BEGUN, Folder.Content.of(text)),
        Files.createDirectories(kept).resolve(BEGUN),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Makes the next simulation, or plays it back to the observer as far as it was made before. */
  Result simulate(Scenario scenario, Execution execution, Observer observer) {
    try (CheckpointFolder checkpoint = checkpointIn(kept.resolve(Integer.toString(++made)))) {
      Result result =
          new Simulation(scenario, execution)
              .run(
                  observer, checkpoint.journal(scenario, out -> {}, Long.MAX_VALUE, BETWEEN_SAVES));
      checkpoint.save(false);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CheckpointFolder checkpointIn(Path place) throws IOException {
    try {
      return CheckpointFolder.open(place);
    } catch (BadInputException missingOrDamaged) {
      delete(place);
      return CheckpointFolder.create(Files.createDirectories(place));
    }
  }

  /** The seed goes first, so that a stop in between leaves nothing that would be taken up. */
  void discard() throws IOException {
    Files.deleteIfExists(kept.resolve(BEGUN));
    delete(kept);
  }

  private static void delete(Path root) throws IOException {
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
