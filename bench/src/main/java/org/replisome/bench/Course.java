package org.replisome.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A workload of the race.
 *
 * @param model the same as the peers' scripts take it, if they have one for it
 * @param steps the steps to begin with
 */
record Course(String name, List<String> flags, @Nullable Workload model, long steps) {
  private static final String THRESHOLD = "--population=1e6 --length=1e6 --mu=";
  private static final String MEASURED = "--population=1e5 --mu=0.3 --scale=0.1";

  static final List<Course> ALL =
      List.of(
          shared("paper", "peak/1e4/101/0.808", 2000),
          shared("short", "select/1e4/101/1", 2000),
          shared("virus", "select/1e5/1e4/1", Peer.LOOK),
          shared("bacterium", "select/1e5/1e6/1", Peer.LOOK),
          shared("drift", "drift/1e5/1e6/1", Peer.LOOK),
          shared("culture", "weak/1e6/1e4/0.001", 1500),
          shared("flask", "weak/1e8/1000/0.0001", 300),
          own("peak", "--population=1e6 --mu=0.8", 600),
          own("edge", THRESHOLD + "1.35", 3000),
          own("past", THRESHOLD + "1.5", 3000),
          own("genes", "--population=1e6 --length=1e4 --viability-gene=1-5000 --mu=2.5", 200),
          own("measured", MEASURED + " --scheme=wright-fisher", 300),
          own("measured-cull", MEASURED, 300));

  private static Course shared(String name, String workload, long steps) {
    Workload model = Workload.parse(workload);
    return new Course(name, model.flags(), model, steps);
  }

  private static Course own(String name, String flags, long steps) {
    return new Course(name, List.of(flags.split(" ", -1)), null, steps);
  }

  boolean needsTable() {
    return name.startsWith("measured");
  }

  Course withTable(Path master, Path effects) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of("--master=" + master, "--effects=" + effects));
    return new Course(name, all, model, steps);
  }

  /** Returns the key of the result by which two sides are seen to simulate the same thing. */
  String observable() {
    return model != null && model.isCull() ? "master_fraction" : "mean_distance";
  }
}
