package org.replisome.lab;

import java.util.List;
import org.replisome.lab.internal.host.Results;

/** What an experiment gave. */
public final class Outcome {
  private final Results results;
  private final List<String> notices;

  Outcome(Results results, List<String> notices) {
    this.results = results;
    this.notices = List.copyOf(notices);
  }

  /** Returns what the command would print. */
  public String text() {
    return results.text().get();
  }

  /** Returns the JSON object that the command would print with {@code --json}. */
  public String json() {
    return results.json().get();
  }

  /** Returns the remarks on its input and its estimates, in order. */
  public List<String> notices() {
    return notices;
  }

  @Override
  public String toString() {
    return text();
  }
}
