package org.replisome.cli;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;

/** A run's result as one JSON object, with all parameters and versions. It is pure ASCII. */
final class JsonSummary {
  private final JsonGenerator json;

  private JsonSummary(JsonGenerator json) {
    this.json = json;
  }

  static String of(RunRequest request, Result result) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)));
      JsonSummary summary = new JsonSummary(json);
      json.writeStartObject();
      summary.setting(request, result);
      summary.measurements(result);
      summary.provenance(request);
      summary.classes(result);
      json.writeEndObject();
    }
    return text + "\n";
  }

  private void setting(RunRequest request, Result result) throws IOException {
    Scenario scenario = request.scenario;
    Kernels kernels = request.execution.kernels();
    json.writeNumberField("length", scenario.length());
    json.writeNumberField("population", scenario.population());
    json.writeNumberField("seed", scenario.seed());
    json.writeNumberField("threads", request.execution.threads());
    json.writeStringField("kernels", kernels.name());
    json.writeStringField("kernels_fallback", kernels.fallbackReason().orElse(null));
    json.writeStringField("store", Parameter.spelling(result.store()));
    json.writeStringField("master_md5", request.hasGivenMaster() ? scenario.master().md5() : null);
  }

  private void measurements(Result result) throws IOException {
    for (Observable observable : result.observables()) {
      estimate(observable.name(), result.mean(observable), false);
    }
    estimate("pairwise_diversity", result.diversity(), false);
    if (result.step(Event.MASTER_LOST).count() == 0) {
      json.writeNullField("master_lost_step");
    } else {
      estimate("master_lost_step", result.step(Event.MASTER_LOST), true);
    }
    json.writeArrayFieldStart("drifting");
    for (Observable observable : result.observables()) {
      if (result.isDrifting(observable)) {
        json.writeString(observable.name());
      }
    }
    json.writeEndArray();
    json.writeNumberField("replications", result.replications());
    json.writeNumberField("stepping_seconds", result.steppingSeconds());
    json.writeStringField("population_digest", result.populationDigest());
  }

  private void estimate(String name, Estimate estimate, boolean withRuns) throws IOException {
    json.writeObjectFieldStart(name);
    numberOrNull("mean", estimate.mean());
    numberOrNull("stderr", estimate.stderr());
    if (withRuns) {
      json.writeNumberField("runs", estimate.count());
    }
    json.writeEndObject();
  }

  private void numberOrNull(String name, double value) throws IOException {
    json.writeObjectField(name, Double.isFinite(value) ? value : null);
  }

  private void provenance(RunRequest request) throws IOException {
    json.writeObjectFieldStart("parameters");
    for (Parameter parameter : Parameter.values()) {
      Object value = request.inForce(parameter);
      if (value != null) {
        json.writeObjectField(Parameter.field(parameter), value);
      }
    }
    json.writeEndObject();
    json.writeObjectFieldStart("versions");
    json.writeStringField("replisome", Bundled.version());
    json.writeNumberField("stream", Engine.streamVersion());
    json.writeStringField("java", System.getProperty("java.version"));
    json.writeEndObject();
  }

  private void classes(Result result) throws IOException {
    json.writeArrayFieldStart("hamming_classes");
    for (Map.Entry<Long, Double> share : result.hammingClasses().entrySet()) {
      json.writeStartObject();
      json.writeNumberField("distance", share.getKey());
      json.writeNumberField("fraction", share.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
