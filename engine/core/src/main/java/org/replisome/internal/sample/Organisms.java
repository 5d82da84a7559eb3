package org.replisome.internal.sample;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.engine.Genomes;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;
import org.replisome.random.Uniform;

/** A population between two steps, as one numbered list to read from: mutants, then masters. */
public final class Organisms implements Genomes {
  private static final int WINDOW = 2048;

  private final Scenario scenario;
  private final RowContext context;
  private final Workers workers;
  private final RowReader strands;
  private final Rows[] shards;
  private final long masters;

  /** For each shard, the running sums of its clones' counts; null where a row is one organism. */
  private final long @Nullable [][] ends;

  private final long[] starts;
  private final long size;

  /**
   * Where an organism is.
   *
   * @param count the members of her clone, or 1
   * @param masterNumber her number among the masters, or −1
   */
  public record Place(Rows rows, int slot, long count, long masterNumber) {
    public boolean isMaster() {
      return masterNumber >= 0;
    }
  }

  /** Takes each shard's rows, their counts if they are clones, and the number of masters. */
  public Organisms(
      Scenario scenario,
      RowContext context,
      Workers workers,
      Rows[] shards,
      long @Nullable [][] counts,
      long masters) {
    this(scenario, context, new Strands(scenario, context), workers, shards, counts, masters);
  }

  /** Does the same, for rows that are read in a way of their own. */
  public Organisms(
      Scenario scenario,
      RowContext context,
      RowReader strands,
      Workers workers,
      Rows[] shards,
      long @Nullable [][] counts,
      long masters) {
    this.scenario = scenario;
    this.context = context;
    this.workers = workers;
    this.strands = strands;
    this.shards = shards;
    this.masters = masters;
    this.starts = new long[shards.length + 1];
    this.ends = counts == null ? null : new long[shards.length][];
    for (int i = 0; i < shards.length; i++) {
      long organisms = shards[i].size();
      if (counts != null && ends != null) {
        ends[i] = Arrays.copyOf(counts[i], shards[i].size());
        organisms = 0;
        for (int slot = 0; slot < ends[i].length; slot++) {
          organisms += ends[i][slot];
          ends[i][slot] = organisms;
        }
      }
      starts[i + 1] = starts[i] + organisms;
    }
    this.size = starts[shards.length] + masters;
  }

  private Place place(long number) {
    int found = Arrays.binarySearch(starts, number);
    int shard = found >= 0 ? found : ~found - 1;
    while (shard < shards.length && starts[shard + 1] <= number) {
      shard++;
    }
    if (shard == shards.length) {
      return new Place(context.masterRow(), 0, masters, number - starts[shard]);
    }
    long within = number - starts[shard];
    int slot = ends == null ? (int) within : Arrays.binarySearch(ends[shard], within + 1);
    slot = slot >= 0 ? slot : ~slot;
    return new Place(shards[shard], slot, count(shard, slot), -1);
  }

  public long size() {
    return size;
  }

  /** Returns the organisms that a row stands for. */
  public long count(int shard, int slot) {
    return ends == null ? 1 : ends[shard][slot] - (slot == 0 ? 0 : ends[shard][slot - 1]);
  }

  @Override
  public SortedMap<Long, Long> hammingClasses() {
    SortedMap<Long, Long> classes = new TreeMap<>();
    if (masters > 0) {
      classes.put(0L, masters);
    }
    Long2LongOpenHashMap[] counts = new Long2LongOpenHashMap[shards.length];
    workers.run(shards.length, (worker, i) -> counts[i] = classesOf(i));
    for (Long2LongOpenHashMap ofShard : counts) {
      for (Long2LongMap.Entry entry : ofShard.long2LongEntrySet()) {
        long distance = entry.getLongKey();
        classes.put(distance, classes.getOrDefault(distance, 0L) + entry.getLongValue());
      }
    }
    return classes;
  }

  private Long2LongOpenHashMap classesOf(int shard) {
    Rows rows = shards[shard];
    Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
    // Distances lie close together, so a window around the first one takes most of them.
    long[] window = new long[Math.min(WINDOW, rows.size())];
    long least = rows.size() == 0 ? 0 : Math.max(1, strands.distance(rows, 0) - window.length / 2);
    for (int slot = 0; slot < rows.size(); slot++) {
      long offset = strands.distance(rows, slot) - least;
      if (offset >= 0 && offset < window.length) {
        window[(int) offset] += count(shard, slot);
      } else {
        counts.addTo(least + offset, count(shard, slot));
      }
    }
    for (int offset = 0; offset < window.length; offset++) {
      if (window[offset] > 0) {
        counts.put(least + offset, window[offset]);
      }
    }
    return counts;
  }

  @Override
  public double diversity(int pairs, SplittableRandom random) {
    if (pairs < 1) {
      throw new IllegalArgumentException("pairs must be at least 1, not " + pairs);
    }
    if (size < 2) {
      return Double.NaN;
    }
    long sum = 0;
    for (int i = 0; i < pairs; i++) {
      long first = Uniform.below(random, size);
      Place one = place(first);
      Place other = place((first + 1 + Uniform.below(random, size - 1)) % size);
      sum += strands.between(one.rows, one.slot, other.rows, other.slot);
    }
    return (double) sum / pairs;
  }

  @Override
  public void sample(int count, SplittableRandom random, Consumer<Sequence> receiver) {
    choose(count, random, place -> receiver.accept(strands.nearer(place.rows, place.slot)));
  }

  @Override
  public void sampleEdits(int count, SplittableRandom random, Consumer<long[]> receiver) {
    choose(
        count,
        random,
        place -> receiver.accept(strands.editsOfNearer(place.rows, place.slot).toLongArray()));
  }

  /** Hands over the same organisms, each as the edits of her older and of her younger strands. */
  public void sampleStrands(
      int count, SplittableRandom random, BiConsumer<long[], long[]> receiver) {
    choose(
        count,
        random,
        place ->
            receiver.accept(
                strands.editsOfNearer(place.rows, place.slot).toLongArray(),
                strands.editsOfYounger(place.rows, place.slot).toLongArray()));
  }

  /** Shuffles the first {@code count} places of the list, remembering only what has moved. */
  public void choose(int count, SplittableRandom random, Consumer<Place> receiver) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException("cannot sample " + count + " of " + size + " organisms");
    }
    Long2LongOpenHashMap moved = new Long2LongOpenHashMap();
    for (long i = 0; i < count; i++) {
      long chosen = i + Uniform.below(random, size - i);
      Place place = place(moved.getOrDefault(chosen, chosen));
      moved.put(chosen, moved.getOrDefault(i, i));
      receiver.accept(place);
    }
  }

  @Override
  public void countLetters(ObjLongConsumer<long[]> receiver) {
    Long2LongOpenHashMap carriers = new Long2LongOpenHashMap();
    for (int shard = 0; shard < shards.length; shard++) {
      for (int slot = 0; slot < shards[shard].size(); slot++) {
        long count = count(shard, slot);
        strands.editsOfNearer(shards[shard], slot).forEach(edit -> carriers.addTo(edit, count));
      }
    }
    for (long site :
        carriers.keySet().longStream().map(Edits::site).sorted().distinct().toArray()) {
      int masterLetter = scenario.master().letter(site);
      long[] counts = new long[4];
      counts[masterLetter] = size;
      for (int change = 1; change < 4; change++) {
        counts[masterLetter ^ change] = carriers.get(Edits.of(site, change));
        counts[masterLetter] -= counts[masterLetter ^ change];
      }
      receiver.accept(counts, site);
    }
  }

  /** Sums a hash of each genome, so that the order of the organisms does not count. */
  @Override
  public long digest() {
    long master = context.masterFingerprint();
    long[] sums = new long[shards.length];
    workers.run(shards.length, (worker, i) -> sums[i] = digestOf(i, master));
    long digest = masters * Streams.mix(master);
    for (long sum : sums) {
      digest += sum;
    }
    return digest;
  }

  private long digestOf(int shard, long master) {
    Rows rows = shards[shard];
    long sum = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      sum += count(shard, slot) * Streams.mix(master ^ strands.hash(rows, slot));
    }
    return sum;
  }
}
