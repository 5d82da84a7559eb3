/**
 * Results as text and JSON, each with what may be said against its numbers. It may touch {@code
 * plan}, {@code plot}'s labels and the theory.
 */
@NullMarked
package org.replisome.lab.internal.summary;

import org.jspecify.annotations.NullMarked;
