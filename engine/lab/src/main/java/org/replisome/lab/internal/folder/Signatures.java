package org.replisome.lab.internal.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.input.BinaryForm;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Values;

/**
 * Knows Replisome's files by their content, where no ledger lists them: checkpoints and growing
 * trajectories, and all results in a folder from before there were ledgers, or copied without one.
 */
final class Signatures {
  private static final int HEAD = 1 << 16;
  private static final Pattern SAMPLE =
      Pattern.compile("(sample|frequencies)(?:-(\\d{1,13}))?\\.(fasta|vcf|csv)");
  private static final String TRAJECTORY_HEADER = "replicate,step,time,population,master_fraction,";

  /** A PNG's signature and header chunk, up to release 0.1.0's size of 1600 by 960. */
  private static final String PLOT_PNG =
      "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR\0\0\u0006@\0\0\u0003\u00c0";

  private final Path folder;
  private @Nullable Map<String, String> settings;
  private @Nullable String report;

  Signatures(Path folder) {
    this.folder = folder;
  }

  /** Tells whether a file is one that changes as a run goes on, and so is in no ledger. */
  static boolean isGrowing(String name) {
    return name.matches(
        "checkpoint\\.(bin|bin\\.new|history)|trajectory\\.csv\\.partial(\\.\\d+)?");
  }

  boolean isOurs(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
      return false;
    }
    Matcher sample = SAMPLE.matcher(name);
    if (sample.matches()) {
      return isSample(name, sample.group(2));
    }
    if (name.matches("trajectory\\.csv\\.partial\\.\\d+")) {
      return isOurs("trajectory.csv.partial");
    }
    return switch (name) {
      case CheckpointFolder.MAIN -> CheckpointFolder.isMainFile(file);
      case CheckpointFolder.HISTORY, "checkpoint.bin.new" ->
          Files.size(file) == 0 || isOurs(CheckpointFolder.MAIN);
      case "trajectory.csv" -> head(name).startsWith(TRAJECTORY_HEADER) && !settings().isEmpty();
      case "trajectory.csv.partial" ->
          Files.size(file) == 0 || head(name).startsWith(TRAJECTORY_HEADER);
      case "summary.json", "summary.previous.json", "threshold.json" ->
          json(name).at("/versions/replisome").isTextual();
      case "report.html" -> !report().isEmpty();
      case "master.fasta" -> "true".equals(settings().get("write-master"));
      case "sweep.csv" -> firstLine(name).contains(",replications,population_digest,stream");
      case "threshold.csv" ->
          firstLine(name).matches(".*epsilon_crit,low,high,mu_crit,definition,.*reason");
      case "replicates.csv" ->
          head(name).startsWith("replicate,steps,population,replications,")
              && !settings().isEmpty();
      // Release 0.1.0 wrote neither, so a spectrum in one of its folders is the user's.
      case "sfs.csv" -> head(name).startsWith("count,sites\n") && isOurs("replicates.csv");
      case "table1.csv" -> head(name).startsWith("quantity,conservative,semiconservative,");
      default -> isPlot(name);
    };
  }

  /** A sample is ours if the folder's run was to write it, and it begins as ours do. */
  private boolean isSample(String name, @Nullable String step) throws IOException {
    if (step != null && !sampledSteps().contains(Long.parseLong(step))) {
      return false;
    }
    String format = Names.normal(settings().getOrDefault("sample-format", "fasta"));
    boolean sampled = settings().containsKey("sample");
    if (name.startsWith("frequencies")) {
      return "true".equals(settings().get("frequencies"))
          && head(name).startsWith("site,master,A,C,G,T");
    }
    return name.endsWith(".vcf")
        ? sampled && !format.equals("fasta") && head(name).contains("\n##source=replisome-")
        : sampled
            && !format.equals("vcf")
            && (head(name).isEmpty() || head(name).startsWith(">sample1 step="));
  }

  private Set<Long> sampledSteps() throws IOException {
    String text = settings().get("sample-at");
    return text == null
        ? Set.of()
        : Values.list(Parameter.SAMPLE_AT, text).stream()
            .map(step -> Values.count(Parameter.SAMPLE_AT, step))
            .collect(Collectors.toSet());
  }

  static String receipt(String name, String stamp) {
    return "[" + name + ":" + stamp + "]";
  }

  /**
   * A report has a receipt for each of its figures' files. One of release 0.1.0 has none, and no
   * PDF; it holds each plot's SVG, byte for byte, and the PNG and the data stand beside that.
   */
  private boolean isPlot(String name) throws IOException {
    if (!name.endsWith(".csv") && report().contains("<figure data-files=")) {
      return report().contains(receipt(name, Ledger.stampOf(folder.resolve(name))));
    }
    String svg = name.replaceFirst("\\.(png|csv)$", ".svg");
    if (name.endsWith(".png") || name.endsWith(".csv")) {
      String start = name.endsWith(".png") ? PLOT_PNG : "series,x,y,y_error";
      boolean undrawn =
          name.endsWith(".csv") && !Files.exists(folder.resolve(svg)) && isOurs("table1.csv");
      return head(name).startsWith(start) && (undrawn || isOurs(svg));
    }
    return name.endsWith(".svg")
        && Files.size(folder.resolve(name)) < report().length()
        && report()
            .contains(
                "base64,"
                    + Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(name)))
                    + '"');
  }

  private String report() throws IOException {
    if (report == null) {
      Path file = folder.resolve("report.html");
      boolean likely =
          Files.isRegularFile(file)
              && head("report.html")
                  .startsWith("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset");
      String text = likely ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      report = text.contains("\n<footer>Replisome ") ? text : "";
    }
    return report;
  }

  /** Returns the settings of the folder's run, from its summary or else its checkpoint. */
  private Map<String, String> settings() throws IOException {
    if (settings == null) {
      Map<String, String> found = new HashMap<>();
      if (isOurs("summary.json")) {
        json("summary.json")
            .path("parameters")
            .properties()
            .forEach(entry -> found.put(Names.normal(entry.getKey()), text(entry.getValue())));
      } else if (isOurs(CheckpointFolder.MAIN)) {
        found.putAll(storedSettings());
      }
      settings = found;
    }
    return settings;
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
        : value.asText();
  }

  private Map<String, String> storedSettings() throws IOException {
    try (CheckpointFolder checkpoint = CheckpointFolder.open(folder)) {
      return checkpoint.setup((in, bytes) -> new BinaryForm(in, bytes).pairs());
    } catch (BadInputException damaged) {
      return Map.of();
    }
  }

  private JsonNode json(String name) throws IOException {
    return Json.read(folder.resolve(name));
  }

  private String firstLine(String name) throws IOException {
    return head(name).lines().findFirst().orElse("");
  }

  private String head(String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    }
  }
}
