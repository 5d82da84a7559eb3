package org.replisome.lab.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;

/**
 * Where a command's files go.
 *
 * @param inputs the files that it has read, which it may neither replace nor delete
 */
public record Destination(String folder, boolean overwrite, List<Path> inputs) {
  static Optional<Destination> of(Settings settings, List<Path> read) {
    List<Path> inputs = Stream.concat(settings.files().stream(), read.stream()).toList();
    return settings
        .given(Parameter.OUT)
        .map(folder -> new Destination(folder, settings.isOn(Parameter.OVERWRITE), inputs));
  }
}
