/**
 * The organism engine: how shards of rows advance under each scheme. It may touch {@code store},
 * {@code lineage}, {@code sample}, {@code engine}, {@code parallel} and what lies under those.
 */
@NullMarked
package org.replisome.internal.step;

import org.jspecify.annotations.NullMarked;
