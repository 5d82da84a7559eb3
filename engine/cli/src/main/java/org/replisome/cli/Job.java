package org.replisome.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Simulation;

/**
 * One run of a study.
 *
 * @param key names its file; like its seed, it follows from the study's seed and its own parameters
 */
record Job(String key, Settings settings) {
  /** Makes the job of a request that has the study's seed. Equal requests differ by their draw. */
  static Job of(RunRequest request, int draw) throws IOException {
    ByteBuffer hash = ByteBuffer.wrap(sha256(identity(request) + "draw=" + draw));
    long seed = hash.getLong(16) >>> 11;
    return new Job(
        HexFormat.of().formatHex(hash.array(), 0, 16), request.settings.with(Parameter.SEED, seed));
  }

  static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM has no SHA-256", e);
    }
  }

  /** Spells out all that decides a result, however it was typed, with each file as its content. */
  private static String identity(RunRequest request) throws IOException {
    Scenario scenario = request.scenario;
    Inputs inputs = request.inputs;
    SortedMap<String, Object> values = new TreeMap<>(request.inForce(Parameter.ofScenario()));
    values.keySet().removeAll(List.of("mu", "record", "strict", "sequence"));
    values.put("seed", scenario.seed());
    if (request.settings.has(Parameter.SEQUENCE)) {
      values.put("master", scenario.master().fingerprint());
    }
    values.computeIfPresent(
        "master",
        (key, given) -> given instanceof String ? inputs.fingerprint(scenario.master()) : given);
    values.computeIfPresent(
        "start",
        (key, file) ->
            scenario.founders().stream()
                .map(one -> inputs.fingerprint(one.genome()) + "x" + one.count())
                .toList());
    for (Parameter table : List.of(Parameter.RATES, Parameter.EFFECTS)) {
      if (request.settings.has(table)) {
        values.put(
            Parameter.field(table),
            inputs.tableFingerprint(request.settings.text(table).orElseThrow()));
      }
    }
    values.computeIfPresent(
        "peak",
        (key, given) ->
            request.settings.items(Parameter.PEAK).stream()
                .map(peak -> LandscapeKind.withFile(peak, file -> fingerprint(file, request)))
                .toList());
    StringBuilder text = new StringBuilder();
    values.forEach(
        (key, value) -> text.append(key).append('=').append(Sheet.cell(value)).append('\n'));
    return text.toString();
  }

  private static String fingerprint(String file, RunRequest request) {
    try {
      return Long.toString(
          request.inputs.fingerprint(
              request.inputs.sequence(file, "", request.settings).sequence()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs it, and returns what was measured as the cells of a row. */
  Map<String, String> run(Inputs inputs, int threads) throws IOException {
    RunRequest request = new RunRequest(settings, inputs);
    Result result = new Simulation(request.scenario, request.execution.withThreads(threads)).run();
    Map<String, String> cells = new LinkedHashMap<>();
    for (Observable observable : result.observables()) {
      put(cells, observable.name(), result.mean(observable));
    }
    cells.put(
        "master_fraction_sd", Digits.exact(result.mean(Observable.MASTER_FRACTION).deviation()));
    put(cells, "pairwise_diversity", result.diversity());
    for (Event event : Event.values()) {
      put(cells, Parameter.field(event) + "_step", result.step(event));
      cells.put(Parameter.field(event) + "_runs", Long.toString(result.step(event).count()));
    }
    cells.put("drifting", String.join(" ", Summary.drifting(result)));
    cells.put("replications", Long.toString(result.replications()));
    cells.put("population_digest", result.populationDigest());
    cells.put("stream", Integer.toString(Engine.streamVersion()));
    return cells;
  }

  private static void put(Map<String, String> cells, String name, Estimate estimate) {
    cells.put(name, Digits.exact(estimate.mean()));
    cells.put(name + "_stderr", Digits.exact(estimate.stderr()));
  }

  /** Reads a cell as a number, which is NaN if it is empty or not there. */
  static double number(Map<String, String> cells, String name) {
    String cell = cells.getOrDefault(name, "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
