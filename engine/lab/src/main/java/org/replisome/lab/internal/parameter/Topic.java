package org.replisome.lab.internal.parameter;

import static org.replisome.lab.internal.parameter.Command.RESUME;
import static org.replisome.lab.internal.parameter.Command.RUN;
import static org.replisome.lab.internal.parameter.Command.SWEEP;
import static org.replisome.lab.internal.parameter.Command.THRESHOLD;

import java.util.Set;
import org.replisome.lab.internal.format.Names;

/**
 * The groups of parameters, each with the commands that take it unless a parameter says otherwise.
 */
public enum Topic {
  MASTER(RUN, Command.THEORY, SWEEP, THRESHOLD),
  REPLICATION(RUN, Command.THEORY, SWEEP, THRESHOLD),
  LANDSCAPE(RUN, Command.THEORY, SWEEP, THRESHOLD),
  STEP(RUN, Command.THEORY, SWEEP, THRESHOLD),
  TWO_STRANDS(RUN, Command.THEORY, SWEEP, THRESHOLD),
  COURSE(RUN, SWEEP, THRESHOLD),
  SEED(RUN, Command.THEORY, Command.PAPER, SWEEP, THRESHOLD),
  EXECUTION(RUN, SWEEP, THRESHOLD),
  SAMPLES(RUN),
  CHECKPOINT(RUN, RESUME),
  /** What a study is. */
  STUDY(THRESHOLD),
  /** How much of a study is done, which may differ each time that it goes on. */
  EFFORT(THRESHOLD),
  THEORY(Command.THEORY),
  OUTPUT(RUN, Command.PAPER, SWEEP, THRESHOLD);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of makes an immutable set.
  private final Set<Command> commands;

  Topic(Command... commands) {
    this.commands = Set.of(commands);
  }

  /** Returns its heading in the help: its name in words, unless that would say too little. */
  public String heading() {
    return switch (this) {
      case MASTER -> "Master sequence";
      case REPLICATION -> "Replication and errors";
      case LANDSCAPE -> "Fitness landscape";
      case STEP -> "Each step";
      case COURSE -> "Population and course of a run";
      case SEED, EXECUTION -> "Seed and machine";
      case SAMPLES -> "Samples and genealogies";
      case CHECKPOINT, OUTPUT -> "Output";
      case STUDY, EFFORT, THEORY -> "What to find";
      default -> name().charAt(0) + Names.title(Names.field(this)).substring(1);
    };
  }

  /** Tells whether it is what sets its commands apart from a run, and so leads their help. */
  boolean leads() {
    return !commands.contains(RUN);
  }

  Set<Command> commands() {
    return commands;
  }

  /** Tells whether it describes the law of a step, which is all that the theory needs. */
  boolean isOfLaw() {
    return this == MASTER
        || this == REPLICATION
        || this == LANDSCAPE
        || this == STEP
        || this == TWO_STRANDS;
  }
}
