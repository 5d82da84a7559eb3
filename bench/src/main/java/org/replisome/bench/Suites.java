package org.replisome.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.replisome.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "suites", description = "Run the JMH suites; write results.json and charts.")
final class Suites implements Callable<Integer> {
  @Parameters(arity = "0..1", description = "Run only the benchmarks that match this pattern.")
  private String pattern = ".*";

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder.")
  private Path out = Path.of("");

  @Option(names = "-p", paramLabel = "NAME=A,B", description = "Replace a parameter's values.")
  private Map<String, String> parameters = Map.of();

  @Option(names = "--brief", description = "Run each once, to see that it works.")
  private boolean brief;

  @Override
  public Integer call() throws IOException, RunnerException {
    Path file = out.resolve("results.json");
    if (Files.exists(file)) {
      throw new BadInputException(file + " exists. Choose another folder.");
    }
    Files.createDirectories(out);
    Results results = new Results(Machine.current(), measure());
    results.write(file);
    Table table = new Table(System.out, "benchmark", "ns", "error", "bytes allocated");
    for (Results.Score score : results.scores()) {
      String bytes = Table.figure(Math.round(score.bytes() * 100) / 100.0);
      table.row(score.name(), Table.figure(score.ns()), Table.figure(score.error()), bytes);
    }
    Charts.write(results, out);
    return 0;
  }

  private List<Results.Score> measure() throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds(brief ? 50 : 400);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(pattern)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(brief ? 0 : 2)
            .warmupIterations(brief ? 0 : 5)
            .warmupTime(iteration)
            .measurementIterations(brief ? 1 : 3)
            .measurementTime(iteration)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    parameters.forEach((name, values) -> options.param(name, values.split(",", -1)));
    try {
      return new Runner(options.build()).run().stream().map(Suites::score).toList();
    } catch (NoBenchmarksException e) {
      throw new BadInputException("No benchmark matches '" + pattern + "'. Try KernelSuite.");
    }
  }

  private static Results.Score score(RunResult run) {
    BenchmarkParams given = run.getParams();
    String[] name = given.getBenchmark().split("\\.", -1);
    String threads = given.getParam("threads");
    String input =
        given.getParamsKeys().stream()
            .filter(key -> !key.equals("threads"))
            .map(given::getParam)
            .collect(Collectors.joining(" "));
    Result<?> item = Objects.requireNonNull(run.getSecondaryResults().get("items"));
    Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
    double itemsPerCall = run.getPrimaryResult().getScore() / item.getScore();
    return new Results.Score(
        name[name.length - 2],
        name[name.length - 1] + (threads == null ? "" : " x" + threads),
        input,
        item.getScore(),
        item.getScoreError(),
        bytes == null ? Double.NaN : bytes.getScore() / itemsPerCall);
  }
}
