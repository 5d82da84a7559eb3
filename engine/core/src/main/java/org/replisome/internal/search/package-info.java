/**
 * The searches for thresholds, which ask for runs and read only what those measured. It may touch
 * {@code model}, and never the theory.
 */
@NullMarked
package org.replisome.internal.search;

import org.jspecify.annotations.NullMarked;
