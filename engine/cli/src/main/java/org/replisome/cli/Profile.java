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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.replisome.BadInputException;

/** Reads a TOML profile, whose keys are the flags' names. */
final class Profile {
  private static final int MOST_BYTES = 1 << 22;

  private Profile() {}

  static Map<Parameter, String> read(String file) throws IOException {
    try (InputStream in = InputFiles.open(file)) {
      return parse(in.readNBytes(MOST_BYTES + 1), file);
    }
  }

  static Map<Parameter, String> parse(byte[] bytes, String file) throws IOException {
    Map<Parameter, String> values = new EnumMap<>(Parameter.class);
    try (JsonParser parser = new TomlFactory().createParser(text(bytes, file))) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        JsonToken start = parser.nextToken();
        if (start == JsonToken.START_OBJECT) {
          throw notPlain(file, key);
        }
        Parameter parameter =
            Parameter.named(
                key,
                List.of(Parameter.values()),
                "%s has the unknown key '%s'.".formatted(file, key),
                "The keys are the flags in 'run --help'.");
        String value =
            start.isScalarValue()
                ? located(file, parameter, parser.getText())
                : list(file, parameter, parser);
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
    if (values.isEmpty()) {
      throw new BadInputException(
          file + " sets nothing. Write lines of key = value, or leave the profile out.");
    }
    return values;
  }

  private static String list(String file, Parameter parameter, JsonParser parser)
      throws IOException {
    List<String> items = new ArrayList<>();
    while (parser.nextToken().isScalarValue()) {
      items.add(located(file, parameter, parser.getText()));
    }
    if (parameter.kind() != Parameter.Kind.LIST
        || parser.currentToken() != JsonToken.END_ARRAY
        || items.isEmpty()) {
      throw notPlain(file, parameter.key());
    }
    return String.join("\n", items);
  }

  private static BadInputException notPlain(String file, String key) {
    return new BadInputException(
        "%s: '%s' is a table or a list. A profile has lines of key = value, and a plain list only for a flag that may be repeated."
            .formatted(file, key));
  }

  /** Makes the paths in a value relative to the profile. */
  private static String located(String profile, Parameter parameter, String value) {
    if (parameter == Parameter.PEAK) {
      return LandscapeKind.withFile(value, path -> beside(profile, path));
    }
    if (parameter == Parameter.VARY) {
      return Axis.withFiles(value, path -> beside(profile, path));
    }
    return parameter.kind() == Parameter.Kind.PATH ? beside(profile, value) : value;
  }

  private static String beside(String profile, String path) {
    return path.equals("-")
        ? path
        : InputFiles.path(profile).resolveSibling(InputFiles.path(path)).toString();
  }

  private static String text(byte[] bytes, String file) {
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(
          file + " is over 4 MB, too large for a profile. A genome goes after --master.");
    }
    String text = decode(ByteBuffer.wrap(bytes));
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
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
