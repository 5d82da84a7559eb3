package org.replisome.cli;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.replisome.BadInputException;

/**
 * A sweep's or threshold study's folder, which processes may share. docs/files.md has the format.
 */
final class StudyFolder {
  static final String MANIFEST = "study.json";

  private static final int FORMAT = 1;
  private static final ObjectMapper READER = new ObjectMapper();

  final Folder folder;

  private final Folder runs;
  private final Console console;

  private StudyFolder(Folder folder, Console console) {
    this.folder = folder;
    this.runs = Folder.at(folder.file("runs").toString());
    this.console = console;
  }

  /** Returns the seed of the study in a folder, if there is one. */
  static OptionalLong seedIn(String name) throws IOException {
    Path file = InputFiles.path(name).resolve(MANIFEST);
    return Files.exists(file)
        ? OptionalLong.of(manifest(file).path("seed").asLong())
        : OptionalLong.empty();
  }

  private static JsonNode manifest(Path file) throws IOException {
    JsonNode manifest = parsed(file);
    if (manifest.path("format").asInt() > FORMAT) {
      throw new BadInputException(
          "%s has format %s, which needs a newer Replisome."
              .formatted(file, manifest.path("format")));
    }
    if (manifest.path("format").asInt() != FORMAT || !manifest.path("seed").isIntegralNumber()) {
      throw new BadInputException(
          file
              + " is damaged. Delete it, and give the command again with its --seed; finished runs are kept.");
    }
    return manifest;
  }

  private static JsonNode parsed(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return READER.readTree(in);
    } catch (JacksonException | CharConversionException e) {
      return READER.missingNode();
    }
  }

  /** Makes a folder this study's, or finds that it is already; nothing if it is another's. */
  static Optional<StudyFolder> claim(
      String name, String identity, Json description, Console console) throws IOException {
    Folder folder = Folder.at(name);
    Path file = folder.file(MANIFEST);
    List<String> foreign = folder.names(RunFiles.ALL + "|sweep\\.csv|threshold\\.(csv|json)");
    if (!Files.exists(file)) {
      if (!foreign.isEmpty() && !Files.isDirectory(folder.file("runs"))) {
        throw new BadInputException(
            "--out %s already holds %s. Choose another folder.".formatted(name, foreign.get(0)));
      }
      String text =
          description.put("format", FORMAT).put("identity", identity).putVersions().text();
      createOnce(file, folder.draft(out -> out.write(text.getBytes(StandardCharsets.US_ASCII))));
    }
    boolean ours = manifest(file).path("identity").asText().equals(identity);
    return ours ? Optional.of(new StudyFolder(folder, console)) : Optional.empty();
  }

  /** Of jobs that start together only one can make the link, on a network file system too. */
  private static void createOnce(Path file, Path draft) throws IOException {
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

  /** Returns a run's cells if it has finished. A damaged file counts as none, and is made again. */
  Optional<Map<String, String>> read(Job job) throws IOException {
    Path file = runs.file(job.key() + ".json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode run = parsed(file);
    Map<String, String> cells = new LinkedHashMap<>();
    run.path("measured")
        .properties()
        .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asText()));
    if (!run.path("checksum").asText().equals(checksum(job, cells))) {
      console.notice(file + " is damaged, so that run is made again.");
      return Optional.empty();
    }
    return Optional.of(cells);
  }

  void write(Job job, Map<String, String> cells) throws IOException {
    Json run =
        new Json()
            .put(
                "settings",
                job.settings().only(EnumSet.range(Parameter.LENGTH, Parameter.SEED)).byKey());
    runs.write(
        job.key() + ".json",
        run.put("measured", cells).put("checksum", checksum(job, cells)).text());
  }

  private static String checksum(Job job, Map<String, String> cells) {
    StringBuilder text = new StringBuilder(job.key());
    cells.forEach((name, cell) -> text.append('\n').append(name).append('=').append(cell));
    return HexFormat.of().formatHex(Job.sha256(text.toString()), 0, 8);
  }
}
