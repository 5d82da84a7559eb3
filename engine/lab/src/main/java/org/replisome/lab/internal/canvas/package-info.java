/** Shapes and text, written as SVG, PDF or PNG. It knows no other package, and no plots. */
@NullMarked
package org.replisome.lab.internal.canvas;

import org.jspecify.annotations.NullMarked;
