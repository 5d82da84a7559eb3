/**
 * Plots: their data, and their layout on a page. It may touch {@code canvas} and {@code format}.
 */
@NullMarked
package org.replisome.lab.internal.plot;

import org.jspecify.annotations.NullMarked;
