package org.replisome.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command printed and returned. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("replisome.root", ".."));

  /** Runs the words of a line, and then more arguments, which may hold spaces. */
  static Run of(String line, Object... more) {
    return withInput("", line, more);
  }

  static Run withInput(String input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    Stream<String> words = Arrays.stream(line.split(" ")).filter(word -> !word.isEmpty());
    String[] args =
        Stream.concat(words, Arrays.stream(more).map(String::valueOf)).toArray(String[]::new);
    return new Run(Main.execute(args, console), out.toString(UTF_8), err.toString(UTF_8));
  }

  JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("standard output is not one JSON object: " + out, e);
    }
  }

  String digest() {
    return json().get("population_digest").asText();
  }

  void isRefusedWith(String message) {
    assertThat(err).hasLineCount(1).contains(message);
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
