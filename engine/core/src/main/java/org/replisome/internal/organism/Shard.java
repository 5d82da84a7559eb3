package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.rate.RateIndex;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.rate.RowRates;
import org.replisome.internal.store.Rows;

/** A part of the population's mutants, a row each. */
final class Shard {
  Rows rows;
  RateSums sums = RateSums.NONE;

  /** Null on a flat landscape, and where {@link #cumulative} serves. */
  @Nullable RowRates rates;

  /** Only under the cull scheme at a fixed dt. */
  @Nullable RateIndex index;

  /** Under Wright–Fisher on a landscape of the distance: the running sums of the weights. */
  long[] cumulative = new long[0];

  /** Under the cull scheme: how many replicate in the coming step. */
  int dividing;

  /** Their slots, unless the landscape is flat. */
  final IntArrayList replicators = new IntArrayList();

  Shard(Rows rows) {
    this.rows = rows;
  }
}
