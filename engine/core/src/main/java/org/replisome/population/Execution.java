package org.replisome.population;

import org.replisome.internal.range.Range;
import org.replisome.kernel.Kernels;

/** The immutable choices that decide how fast a run is, but never its result. */
public final class Execution {

  private final int threads;
  private final Kernels kernels;
  private final Store store;

  private Execution(int threads, Kernels kernels, Store store) {
    this.threads = threads;
    this.kernels = kernels;
    this.store = store;
  }

  /** Returns all cores, the best kernels and the store that suits the scenario. */
  public static Execution auto() {
    return new Execution(Runtime.getRuntime().availableProcessors(), Kernels.auto(), Store.AUTO);
  }

  /** Returns this with another number of threads. */
  public Execution withThreads(long count) {
    return new Execution((int) Range.THREADS.check("--threads", count), kernels, store);
  }

  /** Returns this with other kernels. */
  public Execution withKernels(Kernels others) {
    return new Execution(threads, others, store);
  }

  /** Returns this with another store. */
  public Execution withStore(Store other) {
    return new Execution(threads, kernels, other);
  }

  /** Returns the most threads that may work at once. */
  public int threads() {
    return threads;
  }

  /** Returns the kernels. */
  public Kernels kernels() {
    return kernels;
  }

  Store store() {
    return store;
  }

  @Override
  public String toString() {
    return "Execution[threads=%s, kernels=%s, store=%s]".formatted(threads, kernels, store);
  }
}
