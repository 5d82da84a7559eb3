package org.replisome.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replisome.cli.internal.Console;
import org.replisome.cli.internal.Program;

/** What a command printed and returned. */
public record Run(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("replisome.root", ".."));

  /** Runs the words of a line, and then more arguments, which may hold spaces. */
  public static Run of(String line, Object... more) {
    return withInput("", line, more);
  }

  public static Run withInput(String input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    String[] args = Jvm.words(line, more).toArray(String[]::new);
    return new Run(
        Program.execute(args, console, Optional.empty()), out.toString(UTF_8), err.toString(UTF_8));
  }

  public JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("standard output is not one JSON object: " + out, e);
    }
  }

  public String digest() {
    return json().get("population_digest").asText();
  }

  public void isRefusedWith(String message) {
    assertThat(err).hasLineCount(1).contains(message);
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }

  /** Returns the result without what may differ between two ways to reach it. */
  public JsonNode essence() {
    ObjectNode result = (ObjectNode) json();
    ((ObjectNode) result.get("parameters")).remove("threads");
    return result.remove(List.of("stepping_seconds", "threads", "kernels_used", "versions"));
  }

  /** Reads a cell as a number, which is NaN if it is empty. */
  public static double number(Map<String, String> row, String name) {
    return row.get(name).isEmpty() ? Double.NaN : Double.parseDouble(row.get(name));
  }

  public static List<Map<String, String>> rows(Path csv) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
      return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  /** Returns a trajectory's lines without the two columns that release 0.1.0 did not have. */
  public static List<String> releasedColumns(Path trajectory) throws IOException {
    return Files.readAllLines(trajectory).stream()
        .map(line -> line.replaceFirst("(,[^,]*){2}$", ""))
        .toList();
  }
}
