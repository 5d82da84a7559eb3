package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A JVM of its own, whose output goes to files. Closing it kills it and all that it started. */
public final class Jvm implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  public static final String JAR = Run.ROOT.resolve("engine/cli/target/replisome.jar").toString();
  public static final String VECTORS = "--add-modules=jdk.incubator.vector";

  public final Process process;

  private final Path out;
  public final Path err;

  public Jvm(Path scratch, List<String> command, Map<String, String> environment)
      throws IOException {
    out = Files.createTempFile(scratch, "out", ".txt");
    err = Files.createTempFile(scratch, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  public static List<String> words(String line, Object... more) {
    Stream<String> words = Arrays.stream(line.split(" ")).filter(word -> !word.isEmpty());
    return new ArrayList<>(Stream.concat(words, Arrays.stream(more).map(String::valueOf)).toList());
  }

  public static List<String> command(String options, String line, Object... more) {
    List<String> command = words(options, "-jar", JAR);
    command.add(0, JAVA);
    command.addAll(words(line, more));
    return command;
  }

  /** Starts the built jar. */
  public static Jvm replisome(Path scratch, String options, String line, Object... more)
      throws IOException {
    return new Jvm(scratch, command(options, line, more), Map.of());
  }

  public Run finish() throws IOException, InterruptedException {
    return new Run(process.waitFor(), Files.readString(out), err());
  }

  public String err() throws IOException {
    return Files.readString(err);
  }

  /** Waits for something that this JVM is to bring about while it runs. */
  public void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(err()).isTrue();
      Thread.sleep(5);
    }
  }

  public static long filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return 0;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).count();
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
