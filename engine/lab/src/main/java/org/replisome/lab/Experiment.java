package org.replisome.lab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.command.Commands;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Failure;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;

/**
 * An immutable set of parameters, by the keys that profiles and flags have, and the commands that
 * can be run on it. With the key {@code out}, each writes the same files as on the command line.
 *
 * <p>A command throws {@link BadInputException} for input that can be mended, and {@link
 * UncheckedIOException} if a file cannot be read or written.
 */
public final class Experiment {
  private final Optional<String> profile;
  private final Map<Parameter, String> values;

  private Experiment(Optional<String> profile, Map<Parameter, String> values) {
    this.profile = profile;
    this.values = values;
  }

  /** Returns the paper's setting, with nothing changed. */
  public static Experiment defaults() {
    return new Experiment(Optional.empty(), Map.of());
  }

  /** Returns the experiment of a TOML profile, which is read when a command is run. */
  public static Experiment ofProfile(Path profile) {
    return new Experiment(Optional.of(profile.toString()), Map.of());
  }

  /**
   * Returns this with a parameter set, as its flag would set it.
   *
   * @param value a number, text, path or truth value; or a list, for a flag that may be repeated
   */
  public Experiment with(String key, Object value) {
    Parameter parameter =
        Parameter.named(
            key,
            List.of(Parameter.values()),
            "The key '" + UserText.value(key) + "' is unknown.",
            "The keys are the flags' names.");
    Map<Parameter, String> more = new HashMap<>(values);
    more.put(
        parameter,
        value instanceof Collection<?> items
            ? items.stream().map(Sheet::cell).collect(Collectors.joining("\n"))
            : Sheet.cell(value));
    return new Experiment(profile, more);
  }

  /** Evolves a population. */
  public Outcome run() {
    return execute(Command.RUN, profile);
  }

  /** Continues or extends the run in a folder, with any of the keys that {@code resume} takes. */
  public Outcome resume(Path folder) {
    if (profile.isPresent()) {
      throw new BadInputException(
          "A run is resumed with its stored settings, and takes no profile.");
    }
    return execute(Command.RESUME, Optional.of(folder.toString()));
  }

  /** Runs the grid of the key {@code vary} into the folder {@code out}. */
  public Outcome sweep() {
    return execute(Command.SWEEP, profile);
  }

  /** Measures the critical error rate by simulation. */
  public Outcome threshold() {
    return execute(Command.THRESHOLD, profile);
  }

  /** Solves the equations of an infinite population. */
  public Outcome theory() {
    return execute(Command.THEORY, profile);
  }

  private Outcome execute(Command command, Optional<String> operand) {
    for (Parameter parameter : values.keySet()) {
      if (!command.parameters().contains(parameter)) {
        throw new BadInputException(
            "%s does not take '%s'. Leave it out.".formatted(command.word(), parameter.key()));
      }
    }
    Collector host = new Collector();
    try {
      new Commands(host, Optional.empty()).execute(command, operand, values);
    } catch (Failure e) {
      throw new UncheckedIOException(
          e.getMessage(), e.getCause() instanceof IOException fault ? fault : new IOException(e));
    }
    return new Outcome(Objects.requireNonNull(host.results), host.notices);
  }

  private static final class Collector implements Host {
    private final List<String> notices = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Results results;

    @Override
    public InputStream standardInput() {
      return System.in;
    }

    @Override
    public void notice(String text) {
      notices.add(UserText.message(text));
    }

    @Override
    public void show(Results shown, boolean jsonWanted) {
      results = shown;
    }
  }
}
