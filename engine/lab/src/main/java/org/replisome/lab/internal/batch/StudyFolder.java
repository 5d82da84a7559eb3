package org.replisome.lab.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.replisome.BadInputException;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.InputFiles;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.lab.internal.plan.Destination;
import org.replisome.lab.internal.plan.StudyPlan;
import org.replisome.lab.internal.summary.Measured;

/**
 * A sweep's or threshold study's folder, which processes may share. docs/formats.md has the format.
 */
public final class StudyFolder implements Closeable {
  private static final String MANIFEST = "study.json";
  private static final int FORMAT = 1;

  /** The files that show a folder to be a run's or the paper's. */
  private static final String OTHER_RESULTS =
      "summary\\.json|checkpoint\\.bin|trajectory\\.csv|table1\\.csv";

  private final Folder folder;
  private final Folder runs;
  private final Closeable lock;
  private final Host host;

  private StudyFolder(Folder folder, Closeable lock, Host host) {
    this.folder = folder;
    this.runs = Folder.at(folder.file("runs").toString());
    this.lock = lock;
    this.host = host;
  }

  /** Tells whether a folder holds a study. */
  public static boolean isAt(Path folder) throws IOException {
    Path file = folder.resolve(MANIFEST);
    return Files.isRegularFile(file)
        && (Files.isDirectory(folder.resolve("runs")) || Json.read(file).has("identity"));
  }

  /** Returns the seed of the study in a folder, if there is one. */
  public static OptionalLong seedIn(String name) throws IOException {
    Path file = InputFiles.path(name).resolve(MANIFEST);
    return Files.exists(file)
        ? OptionalLong.of(manifest(file).path("seed").asLong())
        : OptionalLong.empty();
  }

  /** Tells whether a folder holds a study that was begun with stream version 1. */
  public static boolean hasFirstStreams(String name) throws IOException {
    Path file = InputFiles.path(name).resolve(MANIFEST);
    return Files.exists(file) && manifest(file).at("/versions/stream").asInt() == 1;
  }

  private static JsonNode manifest(Path file) throws IOException {
    JsonNode manifest = Json.read(file);
    if (manifest.path("format").asInt() > FORMAT) {
      throw new BadInputException(
          "%s has format %s, which needs a newer Replisome."
              .formatted(file, manifest.path("format")));
    }
    if (manifest.path("format").asInt() != FORMAT || !manifest.path("seed").isIntegralNumber()) {
      throw new BadInputException(
          file
              + " is damaged, or is not Replisome's. Move it away, and give the command again with its --seed; finished runs are kept.");
    }
    return manifest;
  }

  /** Makes a folder this study's, or finds that it is already; nothing if it is another's. */
  static Optional<StudyFolder> claim(StudyPlan plan, String identity, String results, Host host)
      throws IOException {
    Destination out = plan.out().orElseThrow();
    Folder folder = Folder.at(out.folder());
    String hash = HexFormat.of().formatHex(Job.sha256(plan.command().word() + "\n" + identity));
    Closeable lock = folder.lock(true);
    StudyFolder claimed = null;
    try {
      if (!folder.has(MANIFEST)) {
        requireNoOtherResults(folder);
        folder.requireRoomFor(results, out.inputs());
        describe(folder, plan, hash);
      }
      if (manifest(folder.file(MANIFEST)).path("identity").asText().equals(hash)) {
        folder.requireRoomFor(results, out.inputs());
        claimed = new StudyFolder(folder, lock, host);
      }
    } finally {
      if (claimed == null) {
        lock.close();
      }
    }
    return Optional.ofNullable(claimed);
  }

  /** A study whose manifest was moved away keeps its runs, and may then replace its own tables. */
  private static void requireNoOtherResults(Folder folder) throws IOException {
    String tables = Files.isDirectory(folder.file("runs")) ? "" : "|sweep\\.csv|threshold\\.csv";
    List<String> others = folder.ownFiles(OTHER_RESULTS + tables);
    if (!others.isEmpty() && !folder.has(MANIFEST)) {
      throw new BadInputException(
          "--out %s already holds %s. Choose another folder."
              .formatted(folder.path(), others.get(0)));
    }
  }

  /** Of jobs that start together only one can make the link, on a network file system too. */
  private static void describe(Folder folder, StudyPlan plan, String hash) throws IOException {
    Json manifest = new Json().put("command", plan.command().word()).put("seed", plan.seed());
    manifest
        .put("settings", plan.description())
        .put("format", FORMAT)
        .put("identity", hash)
        .putVersions();
    Path file = folder.file(MANIFEST);
    Path draft = folder.draft(MANIFEST, Folder.Content.of(manifest.text()));
    try {
      Files.createLink(file, draft);
    } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
      if (!Files.exists(file)) {
        Files.move(draft, file);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  Folder folder() {
    return folder;
  }

  /**
   * Returns what a run measured if it has finished. A damaged file counts as none, and is made
   * again.
   */
  Optional<Measured> read(Job job) throws IOException {
    Path file = runs.file(job.key() + ".json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode run = Json.read(file);
    Map<String, String> cells = new LinkedHashMap<>();
    run.path("measured")
        .properties()
        .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asText()));
    if (!run.path("checksum").asText().equals(checksum(job, cells))) {
      host.notice(file + " is damaged, so that run is made again.");
      return Optional.empty();
    }
    return Optional.of(new Measured(cells));
  }

  /** A file that is named for a job's key can only be ours, so no ledger lists it. */
  void write(Job job, Measured measured) throws IOException {
    Json run =
        new Json()
            .put("settings", job.model().asText(Parameter.ofScenario(Topic.SEED, Topic.SAMPLES)));
    run.put("measured", measured.cells()).put("checksum", checksum(job, measured.cells()));
    String name = job.key() + ".json";
    Files.move(
        runs.draft(name, Folder.Content.of(run.text())),
        runs.file(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static String checksum(Job job, Map<String, String> cells) {
    StringBuilder text = new StringBuilder(job.key());
    cells.forEach((name, cell) -> text.append('\n').append(name).append('=').append(cell));
    return HexFormat.of().formatHex(Job.sha256(text.toString()), 0, 8);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
