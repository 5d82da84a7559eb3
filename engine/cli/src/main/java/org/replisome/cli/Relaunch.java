package org.replisome.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A manifest cannot add the Vector API's module, so a bare {@code java -jar} starts a second JVM.
 */
final class Relaunch {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String DESCRIPTORS = "/dev/fd/";

  private Relaunch() {}

  static boolean isNeeded() {
    return ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
        && ModuleLayer.boot().findModule("java.management").isPresent()
        && ModuleFinder.ofSystem().find(VECTOR_MODULE).isPresent();
  }

  static int run(String[] args) throws IOException, InterruptedException {
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    boolean collectorGiven = given.stream().anyMatch(Relaunch::choosesCollector);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : Bundled.jvmOptions()) {
      if (!(collectorGiven && choosesCollector(option))) {
        command.add(option);
      }
    }
    command.addAll(given);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    for (String arg : args) {
      command.add(asSeenByChild(arg));
    }
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    // Their options are already among those given.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().remove("JDK_JAVA_OPTIONS");
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    return child.waitFor();
  }

  private static boolean choosesCollector(String option) {
    return option.matches("-XX:\\+Use\\w+GC");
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
