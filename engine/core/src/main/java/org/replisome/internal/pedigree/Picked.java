package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongToIntFunction;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.NodeKind;

/**
 * Gives randomly picked organisms their nodes. With the sample's stream it picks the sample itself.
 */
final class Picked {
  private final Organisms organisms;
  private final MasterPools masters;
  private final boolean counted;
  private final Distances distances;

  /** The place in an array at which a row or a pool of masters holds its id. */
  @SuppressWarnings("ArrayRecordComponent") // Two holders are equal if they are of the same array.
  private record Holder(long[] ids, int place) {}

  private interface Receiver {
    /**
     * Takes the size of her pool, or 0 if she has a row of her own; and her word as a sampled node.
     */
    void accept(Holder holder, long poolSize, long label);
  }

  private interface Adder {
    long add(int kind, long parent, long word);
  }

  Picked(Organisms organisms, MasterPools masters, boolean counted, Distances distances) {
    this.organisms = organisms;
    this.masters = masters;
    this.counted = counted;
    this.distances = distances;
  }

  private void pick(int count, SplittableRandom random, Receiver receiver) {
    LongToIntFunction pools = masters.finder();
    AtomicLong number = new AtomicLong();
    organisms.choose(
        (int) Math.min(count, organisms.size()),
        random,
        place -> {
          long label = 2 * number.getAndIncrement();
          if (place.isMaster()) {
            int pool = pools.applyAsInt(place.masterNumber());
            receiver.accept(
                new Holder(masters.ids.elements(), pool), masters.sizes.getLong(pool), label);
          } else {
            receiver.accept(
                new Holder(place.rows().lineages(), place.slot()),
                counted ? place.count() : 0,
                label + (distances.lead(place.rows(), place.slot()) < 0 ? 1 : 0));
          }
        });
  }

  void tag(int count, SplittableRandom random, BirthLog log, LongArrayList pinned) {
    pick(
        count,
        random,
        (holder, size, label) -> pinned.add(log.add(NodeKind.TAG, holder.ids[holder.place], 0)));
  }

  /** Adds a sample to a log, so that all who come later descend through its nodes. */
  void pin(int count, SplittableRandom random, BirthLog log, LongArrayList pinned) {
    Adder adder =
        (kind, parent, word) -> {
          pinned.add(log.add(kind, parent, word));
          return pinned.topLong();
        };
    sample(count, random, adder).forEach((holder, id) -> holder.ids[holder.place] = id);
  }

  /** Adds a sample to the end of a table, from which it may be cut again. */
  void append(int count, SplittableRandom random, Nodes nodes, long step) {
    sample(count, random, (kind, parent, word) -> nodes.add(kind, (int) parent, step, word));
  }

  /** Returns the latest node of each row and pool that the sample has touched. */
  private Map<Holder, Long> sample(int count, SplittableRandom random, Adder adder) {
    Map<Holder, Long> latest = new HashMap<>();
    pick(
        count,
        random,
        (holder, size, label) -> {
          long id = holder.ids[holder.place];
          if (size == 0) {
            latest.put(holder, adder.add(NodeKind.SAMPLED, id, label));
          } else {
            long pool =
                latest.computeIfAbsent(holder, unused -> adder.add(NodeKind.POOL_SAMPLE, id, size));
            adder.add(NodeKind.SAMPLED, pool, label);
          }
        });
    return latest;
  }
}
