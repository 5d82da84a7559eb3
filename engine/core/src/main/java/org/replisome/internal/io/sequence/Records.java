package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.List;
import org.replisome.internal.io.gene.Feature;

/** What is to become of the records of a sequence file. */
interface Records {
  /**
   * Notes a record, and tells whether its letters are wanted.
   *
   * @param names its name, and then its other names
   * @param header the whole line that names it
   */
  boolean begin(List<String> names, String header, long line);

  /** Takes the meaning of a wanted record's next letter or gap. */
  void add(int meaning) throws IOException;

  /** Takes the features of the wanted record that has just begun. */
  default void features(List<Feature> features) {}

  /** Is called at the end of each wanted record. */
  void end() throws IOException;

  /** Tells whether bare lines, with no header, are a sequence each rather than parts of one. */
  boolean areSeparate(BareLines lines);
}
