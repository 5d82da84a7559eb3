/** Weighted least squares, and values with their intervals. It knows no biology. */
@NullMarked
package org.replisome.internal.fit;

import org.jspecify.annotations.NullMarked;
