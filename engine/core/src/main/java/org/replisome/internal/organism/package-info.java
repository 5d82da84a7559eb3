/**
 * The organism engine: a row for each mutant, and how a shard of them advances under each scheme.
 * It may touch {@code step}, {@code ancestry} and what lies under those.
 */
@NullMarked
package org.replisome.internal.organism;

import org.jspecify.annotations.NullMarked;
