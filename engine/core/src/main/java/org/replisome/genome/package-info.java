/**
 * Packed sequences, their strands and their distances. It may touch {@code kernel} and {@code
 * random}.
 */
@NullMarked
package org.replisome.genome;

import org.jspecify.annotations.NullMarked;
