package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.internal.io.text.TextInput;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.InputFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a TOML profile, whose keys are the flags' names. */
final class Profile {
  private static final int MOST_BYTES = 1 << 22;

  private final String file;

  /** What its paths are relative to: its own folder, or the working one if it is a pipe. */
  private final Path base;

  private Profile(String file) {
    Path path = InputFiles.path(file);
    this.file = file;
    this.base =
        Files.isRegularFile(path) && !file.matches("/dev/(stdin|fd/.*)|/proc/.*")
            ? path
            : Path.of("profile");
  }

  /** Any command may take a run's profile, and use the part of it that it has a use for. */
  static Map<Parameter, String> read(String file, Command command, Host host) throws IOException {
    Map<Parameter, String> values;
    try (InputStream in = InputFiles.open(file)) {
      values = parse(TextInput.readBytes(in, MOST_BYTES + 1), file);
    }
    Set<Parameter> unused = EnumSet.copyOf(values.keySet());
    unused.removeAll(command.parameters());
    for (Parameter key : unused) {
      Set<Command> takers = key.declaration().commands();
      if (!takers.contains(Command.RUN)) {
        boolean search =
            values.containsKey(Parameter.LENGTHS) && takers.contains(Command.THRESHOLD);
        Command usual = takers.contains(Command.SWEEP) ? Command.SWEEP : takers.iterator().next();
        Command home = search ? Command.THRESHOLD : usual;
        throw new BadInputException(
            "%s sets '%s', which %s does not take. Use 'replisome %s', or remove that key."
                .formatted(file, key.key(), command.word(), home.word()));
      }
    }
    if (!unused.isEmpty()) {
      String keys = unused.stream().map(Parameter::key).collect(Collectors.joining(", "));
      host.notice("%s has no use for these keys of %s: %s.".formatted(command.word(), file, keys));
    }
    values.keySet().removeAll(unused);
    return values;
  }

  static Map<Parameter, String> parse(byte[] bytes, String file) {
    Profile profile = new Profile(file);
    TomlTable table = profile.table(bytes);
    Map<Parameter, String> values = new EnumMap<>(Parameter.class);
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String key = UserText.value(entry.getKey());
      if (entry.getValue() instanceof TomlTable) {
        throw profile.notPlain(key);
      }
      Parameter parameter =
          Parameter.named(
              key,
              List.of(Parameter.values()),
              "%s has the unknown key '%s'.".formatted(file, key),
              "The keys are the flags in 'run --help'.");
      String value =
          entry.getValue() instanceof TomlArray items
              ? profile.list(parameter, items)
              : profile.scalar(parameter, entry.getValue());
      if (values.put(parameter, value) != null) {
        throw new BadInputException(file + " sets '" + parameter.key() + "' twice. Keep one.");
      }
    }
    if (values.isEmpty()) {
      throw new BadInputException(
          file + " sets nothing. Write lines of key = value, or leave the profile out.");
    }
    return values;
  }

  private TomlTable table(byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(
          file + " is over 4 MB, too large for a profile. A genome goes after --master.");
    }
    String text = decode(ByteBuffer.wrap(bytes));
    TomlParseResult parsed;
    try {
      parsed = Toml.parse(text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'));
    } catch (AssertionError e) {
      // Where assertions are on, the parser trips over some broken headers.
      throw new BadInputException(
          file + " is not TOML. Write lines of key = value, with words in quotes.");
    }
    if (parsed.hasErrors()) {
      TomlParseError error = parsed.errors().get(0);
      throw new BadInputException(
          "%s, line %s is not TOML: %s. Write lines of key = value, with words in quotes. A genome goes after --master."
              .formatted(file, error.position().line(), error.getMessage()));
    }
    return parsed;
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

  private String list(Parameter parameter, TomlArray items) {
    if (!parameter.type().isRepeatable() || items.isEmpty()) {
      throw notPlain(parameter.key());
    }
    return items.toList().stream()
        .map(item -> scalar(parameter, item))
        .collect(Collectors.joining("\n"));
  }

  private String scalar(Parameter parameter, Object value) {
    if (value instanceof TomlArray || value instanceof TomlTable) {
      throw notPlain(parameter.key());
    }
    if (value instanceof Double number) {
      if (parameter.type() == ValueType.COUNT && Math.abs(number) > 0x1p53) {
        throw new BadInputException(
            "%s: '%s' has a point or an exponent, so TOML keeps only 16 of its digits. Write out all of them."
                .formatted(file, parameter.key()));
      }
      return Double.isFinite(number) ? Digits.exact(number) : number.toString();
    }
    return switch (parameter) {
      case PEAK -> LandscapeKind.withFile(value.toString(), this::beside);
      case AMINO_EFFECTS -> beside(value.toString());
      case VARY -> Axis.withFiles(value.toString(), this::beside);
      default -> parameter.type() == ValueType.PATH ? beside(value.toString()) : value.toString();
    };
  }

  private BadInputException notPlain(String key) {
    return new BadInputException(
        "%s: '%s' is a table or a list. A profile has lines of key = value, and a plain list only for a flag that may be repeated."
            .formatted(file, key));
  }

  private String beside(String path) {
    return path.equals("-") ? path : base.resolveSibling(InputFiles.path(path)).toString();
  }
}
