/**
 * The step that all engines with sequences share: a count of masters, a plan, and shards that carry
 * it out. It may touch {@code rate}, {@code engine}, {@code parallel} and what lies under those.
 */
@NullMarked
package org.replisome.internal.step;

import org.jspecify.annotations.NullMarked;
