package org.replisome.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.Letters;
import org.replisome.cli.Jvm;
import org.replisome.cli.Run;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.command.CheckpointTest;
import org.replisome.lab.internal.command.SweepTest;

/**
 * Runs the Spark jar as {@code spark-submit} does, with Spark's own jars from Maven, on loopback.
 */
@Tag("packaged")
@Timeout(300)
class SparkTest {
  private static final Path HOME = Run.ROOT.resolve("engine/spark/target/spark");
  private static final String LOOPBACK = "127.0.0.1";

  private static final String KRYO =
      "--conf spark.serializer=org.apache.spark.serializer.KryoSerializer --conf spark.kryo.registrationRequired=true";

  @TempDir Path folder;

  /** Does what Spark's {@code bin/spark-class} does: its launcher prints the command to run. */
  private Jvm spark(String main, String line) throws Exception {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            HOME.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            LOOPBACK,
            "SPARK_LOCAL_HOSTNAME",
            LOOPBACK,
            "SPARK_LOCAL_DIRS",
            folder.toString(),
            "SPARK_DAEMON_JAVA_OPTS",
            "-Dspark.master.rest.enabled=false -Dspark.ui.enabled=false",
            "JAVA_HOME",
            System.getProperty("java.home"));
    Files.writeString(HOME.resolve("RELEASE"), "");
    List<String> launcher =
        Jvm.words(
            "", Jvm.JAVA, "-cp", HOME.resolve("jars") + "/*", "org.apache.spark.launcher.Main");
    launcher.add("org.apache.spark.deploy." + main);
    Jvm.words(line)
        .forEach(
            word ->
                launcher.add(
                    word.replace("JAR", HOME.resolveSibling("replisome-spark.jar").toString())));
    Run printed = new Jvm(folder, launcher, environment).finish();
    assertThat(printed.status()).as(printed.err()).isZero();
    return new Jvm(
        folder,
        List.of(printed.out().substring(printed.out().indexOf('\n') + 1).split("\0")),
        environment);
  }

  private Jvm submit(String options, String line) throws Exception {
    return spark("SparkSubmit", "--conf spark.ui.enabled=false " + options + " JAR " + line);
  }

  @Test
  void aSweepGivesTheLocalTableByteForByteOnTheVectorKernels() throws Exception {
    Path master =
        Files.writeString(folder.resolve("m.fa"), "NN" + Letters.random(50_000, new Random(1)));
    String line = SweepTest.GRID + "--master " + master + " --out ";
    Run run = submit("--master local[2] --conf spark.task.cpus=2 " + KRYO, line + "spark").finish();
    assertThat(run.err())
        .contains("6 tasks ran on " + Kernels.auto().name() + " kernels and 2 threads");
    assertThat(run.status()).isZero();
    Run.of(line, folder.resolve("local"));
    CheckpointTest.sameFiles(folder.resolve("spark"), folder.resolve("local"));
  }

  @Test
  @Tag("slow")
  void aThresholdOfClassesAtInfiniteLengthIsTheLocalOne() throws Exception {
    String line =
        "threshold --json --seed 1 --engine classes --length infinite --k 10 --viability-gene 5-9 --population 1e12";
    assertThat(submit("--master local[2]", line).finish().json()).isEqualTo(Run.of(line).json());
  }

  @Test
  @Tag("slow")
  void aThresholdStudyWhoseDriverIsKilledIsFinishedLocally() throws Exception {
    String line =
        "threshold --json --seed 1 --k 10 --population 1e4 --lengths 1e3,1e5 --precision 0.05 --out ";
    try (Jvm driver = submit("--master local[2]", line + "spark")) {
      driver.await(() -> Jvm.filesIn(folder.resolve("spark/runs")) >= 30);
    }
    assertThat(Run.of(line, folder.resolve("spark")).json())
        .isEqualTo(Run.of(line, folder.resolve("local")).json());
  }

  @Test
  @Tag("slow")
  void aClusterThatLosesAWorkerGivesTheSameTable() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String url = "spark://" + LOOPBACK + ":" + port;
    String place = "--host " + LOOPBACK + " --webui-port 0 ";
    String line = "sweep --seed 1 --population 2e4 --steps 600 --vary mu=0.02:1.2:0.02 --out ";
    try (Jvm master = spark("master.Master", place + "--port " + port)) {
      master.await(() -> master.err().contains("ALIVE"));
      try (Jvm one = spark("worker.Worker", place + "--cores 1 --memory 1g --work-dir one " + url);
          Jvm other =
              spark("worker.Worker", place + "--cores 1 --memory 1g --work-dir other " + url)) {
        one.await(() -> one.err().contains("Successfully registered"));
        other.await(() -> other.err().contains("Successfully registered"));
        try (Jvm driver = submit("--master " + url, line + "spark")) {
          driver.await(() -> Jvm.filesIn(folder.resolve("spark/runs")) >= 10 && hasWorked("one"));
          one.close();
          Run run = driver.finish();
          assertThat(run.status()).as(run.err()).isZero();
          assertThat(run.err())
              .contains(
                  "Lost executor",
                  "60 tasks ran on " + Kernels.auto().name() + " kernels and 1 thread");
        }
      }
    }
    Run.of(line, folder.resolve("local"));
    CheckpointTest.sameFiles(folder.resolve("spark"), folder.resolve("local"));
  }

  @Test
  @Tag("slow")
  void tasksThatWouldOverfillTheirExecutorTogetherTakeTurns() throws Exception {
    String line = "sweep --seed 1 --population 8e6 --steps 6 --vary mu=0.5:0.8:0.1 --out spark";
    Run run = submit("--master local[4] --driver-memory 600m", line).finish();
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.rows(folder.resolve("spark/sweep.csv"))).hasSize(4);
  }

  private boolean hasWorked(String worker) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(worker))) {
      Optional<Path> log = files.filter(file -> file.endsWith("stderr")).findFirst();
      return log.isPresent() && Files.readString(log.get()).contains("Finished task");
    }
  }
}
