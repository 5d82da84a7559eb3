package org.replisome.lab.internal.parameter;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.replisome.lab.internal.format.Names;

/** The kinds of work that take parameters. */
public enum Command {
  RUN,
  THEORY,
  PAPER,
  SWEEP,
  THRESHOLD,
  RESUME;

  public String word() {
    return Names.word(this);
  }

  public Set<Parameter> parameters() {
    return Parameter.where(declaration -> declaration.commands().contains(this));
  }

  /** Returns its parameters in the order of its help. */
  public List<Parameter> parametersByTopic() {
    return parameters().stream()
        .sorted(
            Comparator.comparing((Parameter parameter) -> !parameter.topic().leads())
                .thenComparing(Parameter::topic))
        .toList();
  }

  public boolean takesProfile() {
    return Topic.MASTER.commands().contains(this);
  }
}
