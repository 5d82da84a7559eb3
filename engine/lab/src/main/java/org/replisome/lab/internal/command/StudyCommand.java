package org.replisome.lab.internal.command;

import java.io.IOException;
import java.util.function.Consumer;
import org.replisome.lab.internal.batch.Study;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.plan.StudyPlan;

/** A command that makes many runs, and can keep them in a folder. */
interface StudyCommand {
  StudyPlan plan();

  /** Returns text that is the same for two commands exactly if they are the same study. */
  String identity();

  /** Returns a pattern for the names of the files that it ends with. */
  String results();

  void carryOut(Study study, Consumer<Results> out) throws IOException;
}
