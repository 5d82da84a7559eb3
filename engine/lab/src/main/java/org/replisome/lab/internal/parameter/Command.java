package org.replisome.lab.internal.parameter;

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

  public boolean takesProfile() {
    return Topic.MASTER.commands().contains(this);
  }
}
