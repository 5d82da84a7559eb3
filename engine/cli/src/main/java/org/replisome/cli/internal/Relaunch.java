package org.replisome.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A manifest cannot add the Vector API's module, so a bare {@code java -jar} starts a second JVM.
 */
public final class Relaunch {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String DESCRIPTORS = "/dev/fd/";

  private Relaunch() {}

  public static boolean isNeeded() {
    return ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
        && ModuleLayer.boot().findModule("java.management").isPresent()
        && ModuleFinder.ofSystem().find(VECTOR_MODULE).isPresent();
  }

  public static int run(Class<?> main, String[] args) throws IOException, InterruptedException {
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    boolean collectorGiven = given.stream().anyMatch(Relaunch::choosesCollector);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : ourOptions()) {
      if (!(collectorGiven && choosesCollector(option))) {
        command.add(option);
      }
    }
    String temporary = System.getenv("TMPDIR");
    if (temporary != null && !temporary.isEmpty()) {
      command.add("-Djava.io.tmpdir=" + temporary);
    }
    command.addAll(given);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    for (String arg : args) {
      command.add(asSeenByChild(arg));
    }
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    // Their options are already among those given.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().remove("JDK_JAVA_OPTIONS");
    builder.environment().remove("_JAVA_OPTIONS");
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    return child.waitFor();
  }

  /** Returns the JVM's options, which the launchers read from the same file. */
  private static List<String> ourOptions() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            Relaunch.class.getResourceAsStream("/org/replisome/cli/jvm.options"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith("-"))
          .toList();
    }
  }

  private static boolean choosesCollector(String option) {
    return option.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");
  }

  /**
   * A child inherits only the standard streams, so it reaches a shell's {@code <(…)} through us.
   */
  private static String asSeenByChild(String arg) {
    String ours = "/proc/" + ProcessHandle.current().pid() + "/fd/";
    return arg.contains(DESCRIPTORS) && Files.isDirectory(Path.of(ours))
        ? arg.replaceFirst("^(--[a-z-]+=)?" + DESCRIPTORS, "$1" + ours)
        : arg;
  }

  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }
}
