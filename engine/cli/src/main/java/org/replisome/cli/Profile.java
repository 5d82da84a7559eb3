package org.replisome.cli;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.replisome.BadInputException;

/** Reads a TOML profile, whose keys are the flags' names. */
final class Profile {
  private static final int MOST_BYTES = 1 << 22;

  private Profile() {}

  static Map<Parameter, String> read(String file) throws IOException {
    Map<Parameter, String> values = new EnumMap<>(Parameter.class);
    try (JsonParser parser = new TomlFactory().createParser(text(file))) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (!parser.nextToken().isScalarValue()) {
          throw new BadInputException(
              "%s: '%s' is a table or a list. A profile has only lines of key = value."
                  .formatted(file, key));
        }
        Parameter parameter = parameter(file, key);
        String value = parameter.isPath() ? beside(file, parser.getText()) : parser.getText();
        if (values.put(parameter, value) != null) {
          throw new BadInputException(file + " sets '" + parameter.key() + "' twice. Keep one.");
        }
      }
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(
          "%s%s is not TOML: %s. Write lines of key = value, with words in quotes. A genome goes after --master."
              .formatted(file, line, e.getOriginalMessage()));
    }
    return values;
  }

  private static Parameter parameter(String file, String key) {
    Map<String, Parameter> known = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      known.put(parameter.key(), parameter);
    }
    String normal = key.toLowerCase(Locale.ROOT).replace('_', '-');
    Parameter parameter = known.get(normal);
    if (parameter == null) {
      String hint = Spelling.suggestion(normal, known.keySet());
      throw new BadInputException(
          "%s has the unknown key '%s'.%s"
              .formatted(
                  file, key, hint.isEmpty() ? " The keys are the flags in 'run --help'." : hint));
    }
    return parameter;
  }

  private static String beside(String profile, String path) {
    return path.equals("-")
        ? path
        : InputFiles.path(profile).resolveSibling(InputFiles.path(path)).toString();
  }

  private static String text(String file) throws IOException {
    byte[] bytes;
    try (InputStream in = InputFiles.open(file)) {
      bytes = new byte[MOST_BYTES + 1];
      int size = in.readNBytes(bytes, 0, bytes.length);
      if (size > MOST_BYTES) {
        throw new BadInputException(
            file + " is over 4 MB, too large for a profile. A genome goes after --master.");
      }
      String text = decode(ByteBuffer.wrap(bytes, 0, size));
      return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }
  }

  private static String decode(ByteBuffer bytes) {
    int firstTwo = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
    if (firstTwo == 0xFFFE || firstTwo == 0xFEFF) {
      return StandardCharsets.UTF_16.decode(bytes).toString();
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate()).toString();
    } catch (CharacterCodingException e) {
      // Only comments and paths can be other than ASCII, and a misread path is not found.
      return Charset.forName("windows-1252").decode(bytes).toString();
    }
  }
}
