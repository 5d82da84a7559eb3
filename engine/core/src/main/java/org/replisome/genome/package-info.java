/** Packed sequences, their strands and their distances. */
@NullMarked
package org.replisome.genome;

import org.jspecify.annotations.NullMarked;
