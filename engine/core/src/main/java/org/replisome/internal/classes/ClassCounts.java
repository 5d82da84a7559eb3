package org.replisome.internal.classes;

import java.util.Arrays;
import org.replisome.BadInputException;
import org.replisome.random.Streams;

/** The organisms in each occupied class, in the order in which the classes were first added. */
final class ClassCounts {
  /** So many take about 400 MB, and seconds a step. */
  static final int MOST = 1 << 20;

  private SequenceClass[] classes = new SequenceClass[4];
  private long[] counts = new long[4];

  /** An open hash table of places in the two lists, each plus 1. It is at most half full. */
  private int[] places = new int[8];

  private int size;

  int size() {
    return size;
  }

  SequenceClass classAt(int place) {
    return classes[place];
  }

  long countAt(int place) {
    return counts[place];
  }

  /** Returns a copy of the counts. */
  long[] counts() {
    return Arrays.copyOf(counts, size);
  }

  void add(SequenceClass added, long count) {
    if (count == 0) {
      return;
    }
    if (size == classes.length) {
      grow();
    }
    int entry = entryOf(added);
    if (places[entry] == 0) {
      classes[size] = added;
      places[entry] = ++size;
    }
    counts[places[entry] - 1] += count;
  }

  void addAll(ClassCounts more) {
    addAll(more, more.counts);
  }

  /** Adds another list's classes, with other counts. */
  void addAll(ClassCounts more, long[] theirCounts) {
    for (int i = 0; i < more.size; i++) {
      add(more.classes[i], theirCounts[i]);
    }
  }

  private int entryOf(SequenceClass wanted) {
    int entry = wanted.hashCode() & (places.length - 1);
    while (places[entry] != 0 && !classes[places[entry] - 1].equals(wanted)) {
      entry = (entry + 1) & (places.length - 1);
    }
    return entry;
  }

  private void grow() {
    if (size == MOST) {
      throw new BadInputException(
          "The population has spread over more than a million classes, which is too many to count. Lower --population or --steps, or use --length infinite, where the master's other strand adds no classes.");
    }
    classes = Arrays.copyOf(classes, 2 * size);
    counts = Arrays.copyOf(counts, 2 * size);
    places = new int[4 * size];
    for (int i = 0; i < size; i++) {
      places[entryOf(classes[i])] = i + 1;
    }
  }

  /** Returns a hash in which the order of the classes does not count. */
  long digest(int states) {
    long digest = 0;
    for (int i = 0; i < size; i++) {
      long hash = counts[i];
      for (int state = 0; state < states; state++) {
        hash = Streams.mix(hash) + classes[i].sitesIn(state);
      }
      digest += Streams.mix(hash);
    }
    return digest;
  }
}
