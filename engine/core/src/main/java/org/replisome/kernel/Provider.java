package org.replisome.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** Picks the back end, once. Only this class may load the vector one, whose module is optional. */
final class Provider {
  static final Kernels BEST = choose();

  private Provider() {}

  private static Kernels choose() {
    String obstacle = obstacle();
    return obstacle == null ? new VectorKernels(false) : new ScalarKernels(obstacle);
  }

  private static @Nullable String obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return "the JVM was started without --add-modules jdk.incubator.vector";
    }
    if (!optimisingCompilerRuns()) {
      return "HotSpot's optimising compiler is not running, and vectors are slow without it";
    }
    if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
      return "the vector kernels need a little-endian CPU";
    }
    if (VectorKernels.bits() < 128) {
      return "this JVM has no vectors of 128 bits or more";
    }
    if (lacksSveLoops(
        Runtime.version().feature(), System.getProperty("os.arch", ""), Provider::option)) {
      return "JDK 17 cannot compile the vector kernels for Arm's SVE; a later JDK can";
    }
    // Wider vectors imply AVX2.
    if (VectorKernels.bits() == 128 && option("UseAVX", 2) < 2) {
      return "this x86 CPU or JVM has no AVX2, and vectors are slow without it";
    }
    return null;
  }

  /** Takes the JVM's options by name and default. They cost start-up time, so x86 is not asked. */
  static boolean lacksSveLoops(
      int jdk, String architecture, ToIntBiFunction<String, Integer> options) {
    return jdk == 17 && architecture.equals("aarch64") && options.applyAsInt("UseSVE", 0) > 0;
  }

  private static boolean optimisingCompilerRuns() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("interpreted")
        && option("TieredStopAtLevel", 4) == 4;
  }

  private static int option(String name, int otherwise) {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return otherwise;
    }
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Integer.parseInt(vm.getVMOption(name).getValue());
    } catch (IllegalArgumentException absentOnThisPlatform) {
      return otherwise;
    }
  }
}
