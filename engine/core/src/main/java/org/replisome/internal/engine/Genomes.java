package org.replisome.internal.engine;

import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.replisome.genome.Sequence;

/**
 * What can be read from a population's genomes. A molecule counts as its strand nearer the master.
 */
public interface Genomes {
  /** Returns the number of organisms at each distance from the master that has any. */
  SortedMap<Long, Long> hammingClasses();

  /** Returns the mean distance within random pairs of different organisms; NaN without two. */
  double diversity(int pairs, SplittableRandom random);

  /** Hands over the genomes of different organisms, in random order. */
  void sample(int count, SplittableRandom random, Consumer<Sequence> receiver);

  /** Hands over the same organisms, each as its edits of the master in order. */
  void sampleEdits(int count, SplittableRandom random, Consumer<long[]> receiver);

  /** Counts the letters at each site where any organism differs from the master, in order. */
  void countLetters(ObjLongConsumer<long[]> countsAndSite);

  /** Returns a hash of all genomes, in which their order does not count. */
  long digest();
}
