/**
 * Each row's replication rate and groups, and their sums over a shard. It may touch {@code store},
 * {@code draw} and what lies under those.
 */
@NullMarked
package org.replisome.internal.rate;

import org.jspecify.annotations.NullMarked;
