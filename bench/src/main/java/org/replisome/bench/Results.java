package org.replisome.bench;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.replisome.BadInputException;

/** A run of the JMH suites, as it is saved. */
record Results(Machine machine, List<Score> scores) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(SerializationFeature.INDENT_OUTPUT)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /**
   * The cost of one word, draw or replication.
   *
   * @param series the method, with its threads if it has any
   * @param input the size or the workload
   * @param error the half-width of JMH's 99.9% interval; NaN after a single iteration
   * @param bytes the bytes allocated
   */
  record Score(String suite, String series, String input, double ns, double error, double bytes) {
    String name() {
      return suite + " " + series + " " + input;
    }
  }

  static Results read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a file. Name a results.json of 'suites'.");
    }
    String refusal = file + " is not a results.json of 'suites'. Name one.";
    try {
      return Optional.ofNullable(JSON.readValue(file.toFile(), Results.class))
          .orElseThrow(() -> new BadInputException(refusal));
    } catch (JacksonException e) {
      throw new BadInputException(refusal);
    }
  }

  void write(Path file) throws IOException {
    JSON.writeValue(file.toFile(), this);
  }
}
