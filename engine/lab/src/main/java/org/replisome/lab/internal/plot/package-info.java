/** Plots: their data, and their drawing as SVG and PNG. It may touch {@code format}. */
@NullMarked
package org.replisome.lab.internal.plot;

import org.jspecify.annotations.NullMarked;
