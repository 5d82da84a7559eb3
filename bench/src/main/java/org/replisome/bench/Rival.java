package org.replisome.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.replisome.BadInputException;

/** One side of the race: a program, timed from its start to its end. */
sealed interface Rival permits Peer, Launcher {
  String title();

  boolean runs(Course course);

  /** Returns the seconds of a whole process. */
  double time(Course course, long steps, int seed) throws IOException, InterruptedException;

  /** Returns the step at which it is compared with us. */
  int lookStep();

  /** Returns the course's observable at a step. It must have been timed on that course before. */
  double observe(Course course, int step) throws IOException, InterruptedException;

  /** Returns the share by which its own law, and one run's noise, may move that observable. */
  double tolerance();

  static void requireProgram(Path program, String title) {
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw new BadInputException(program + " is not a program. Give the path of " + title + ".");
    }
  }
}
