package org.replisome.io;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is to become of the records of a sequence file. */
interface Records {
  /**
   * Notes a record, and returns where its letters go; null to skip them.
   *
   * @param names its name, and then its other names
   * @param header the whole line that names it
   */
  @Nullable Packer begin(List<String> names, String header, long line);

  /** Is called at the end of each record that was not skipped. */
  void end() throws IOException;

  /** Is called at the end of the file. */
  void check();
}
