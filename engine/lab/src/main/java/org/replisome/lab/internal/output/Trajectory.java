package org.replisome.lab.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.replisome.internal.engine.GenerationCount;
import org.replisome.lab.internal.format.Digits;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.study.Observable;

/**
 * Writes a CSV row a step, in the order of the replicates although they may run side by side. The
 * rows of a replicate that is ahead of its turn wait in memory, or beside the file if they are
 * many.
 */
public final class Trajectory implements AutoCloseable {
  private static final int HELD_CHARS = 1 << 16;

  private final Path file;
  private final Scenario scenario;
  private final List<Observable> observables;
  private final OutputStream out;
  private final Map<Integer, Pending> pending = new ConcurrentHashMap<>();
  private int turn;

  private static final class Pending {
    final StringBuilder rows = new StringBuilder();
    boolean spilled;
    boolean ended;
    final GenerationCount generations;

    Pending(Scenario scenario) {
      generations = new GenerationCount(scenario);
    }
  }

  /** Creates the file, which must not exist. */
  public Trajectory(Path file, Scenario scenario) throws IOException {
    this.file = file;
    this.scenario = scenario;
    this.observables = new ArrayList<>(Observable.allOf(scenario));
    observables.remove(Observable.MEAN_POPULATION);
    this.out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW));
    StringBuilder header = new StringBuilder("replicate,step,time,population");
    for (Observable observable : observables) {
      header.append(',').append(observable.name());
    }
    out.write(take(header.append(",replications,generations,least_distance\n")));
    out.flush();
  }

  public void add(int replicate, Census census) throws IOException {
    Pending held = pending.computeIfAbsent(replicate, number -> new Pending(scenario));
    StringBuilder rows = held.rows.append(replicate + 1).append(',').append(census.step());
    rows.append(',').append(Digits.exact(census.time())).append(',').append(census.population());
    for (Observable observable : observables) {
      rows.append(',').append(Digits.exact(observable.of(census)));
    }
    rows.append(',').append(census.replicationCount());
    rows.append(',')
        .append(Digits.exact(held.generations.add(census.replicationCount(), census.population())));
    rows.append(',').append(Digits.wholeOrExact(census.leastDistance())).append('\n');
    if (rows.length() > HELD_CHARS) {
      release(replicate, held);
    }
  }

  private synchronized void release(int replicate, Pending held) throws IOException {
    if (replicate == turn) {
      write(replicate, held);
    } else {
      StandardOpenOption mode =
          held.spilled ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
      Files.write(spill(replicate), take(held.rows), StandardOpenOption.CREATE, mode);
      held.spilled = true;
    }
  }

  public synchronized void end(int replicate) throws IOException {
    pending.computeIfAbsent(replicate, number -> new Pending(scenario)).ended = true;
    for (Pending held = pending.get(turn); held != null && held.ended; held = pending.get(turn)) {
      write(turn, held);
      pending.remove(turn++);
    }
  }

  private void write(int replicate, Pending held) throws IOException {
    if (held.spilled) {
      Files.copy(spill(replicate), out);
      Files.delete(spill(replicate));
      held.spilled = false;
    }
    out.write(take(held.rows));
  }

  private Path spill(int replicate) {
    return file.resolveSibling(file.getFileName() + "." + (replicate + 1));
  }

  private static byte[] take(StringBuilder text) {
    byte[] bytes = text.toString().getBytes(StandardCharsets.US_ASCII);
    text.setLength(0);
    return bytes;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
