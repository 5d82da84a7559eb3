package org.replisome.cli.internal;

import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;

/** Each command's parameters as JSON, from which the Python package takes its keywords. */
final class Catalogue {
  /** The command that prints it. It is for that package's build, and is not promised to others. */
  static final String WORD = "internal-catalogue";

  private Catalogue() {}

  static String json() {
    Json commands = new Json();
    for (Command command : Command.values()) {
      Json parameters = new Json();
      for (Parameter parameter : command.parametersByTopic()) {
        parameters.put(
            parameter.field(),
            new Json()
                .put("type", Names.word(parameter.type()))
                .put("repeatable", parameter.type().isRepeatable())
                .put("label", parameter.label())
                .put("topic", parameter.topic().heading())
                .put("help", parameter.help(command)));
      }
      commands.put(command.word(), parameters);
    }
    return new Json().put("commands", commands).putVersions().text();
  }
}
