package org.replisome.population;

import java.util.StringJoiner;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;

/** The sites at which one organism differs from the master strand, in order. */
public final class Mutations {
  private static final String LETTERS = "AGTC";
  private static final int MOST_PRINTED = 20;

  private final long[] edits;
  private final Sequence master;

  Mutations(long[] edits, Sequence master) {
    this.edits = edits;
    this.master = master;
  }

  /** Returns the number of differences, which is the distance to the master. */
  public int size() {
    return edits.length;
  }

  /** Returns the site of a difference, numbered from 0. */
  public long site(int index) {
    return Edits.site(edits[index]);
  }

  /** Returns the code of the organism's letter there. */
  public int letter(int index) {
    return master.letter(site(index)) ^ Edits.change(edits[index]);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Mutations[", "]");
    for (int i = 0; i < Math.min(size(), MOST_PRINTED); i++) {
      text.add(
          "%s: %s>%s"
              .formatted(
                  site(i), LETTERS.charAt(master.letter(site(i))), LETTERS.charAt(letter(i))));
    }
    if (size() > MOST_PRINTED) {
      text.add("and " + (size() - MOST_PRINTED) + " more");
    }
    return text.toString();
  }
}
