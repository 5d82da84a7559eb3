package org.replisome.lab.internal.format;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replisome.population.Engine;

/** A JSON object in the making. Its text is pure ASCII, and a number that is not finite is null. */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Takes a number, text, truth value, null, another object, or a map or list of those. */
  public Json put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  public Json putAll(Map<String, ?> more) {
    fields.putAll(more);
    return this;
  }

  public Json putVersions() {
    Json versions =
        new Json().put("replisome", Bundled.version()).put("stream", Engine.streamVersion());
    return put("versions", versions.put("java", System.getProperty("java.version")));
  }

  /** Reads a file; one that is not JSON gives the missing node. */
  public static JsonNode read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Reading.MAPPER.readTree(in);
    } catch (JacksonException | CharConversionException e) {
      return Reading.MAPPER.missingNode();
    }
  }

  /** A mapper takes long to load, and most runs read no JSON. */
  private static final class Reading {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  public String text() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)) {
      Separators spaced =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(spaced).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      write(json, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
  }
}
