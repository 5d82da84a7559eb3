/**
 * Exact draws in bulk, over arrays of counts and weights. It may touch {@code random} and {@code
 * kernel}.
 */
@NullMarked
package org.replisome.internal.draw;

import org.jspecify.annotations.NullMarked;
