package org.replisome.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs to their end, never through a shell. */
final class Programs {
  private Programs() {}

  record Finished(String output, double seconds) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(output.substring(output.indexOf('{')));
    }
  }

  static Path inCheckout(String path) {
    return Path.of(System.getProperty("replisome.root", "."), path);
  }

  /** Runs {@code replisome run} through the launcher, as a user would. */
  static Finished replisome(String javaOptions, List<String> flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(inCheckout("replisome").toString(), "run"));
    command.addAll(flags);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", javaOptions);
    return run(builder);
  }

  static Finished run(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", builder.command()) + " failed:\n" + output);
    }
    return new Finished(output, (System.nanoTime() - start) / 1e9);
  }
}
