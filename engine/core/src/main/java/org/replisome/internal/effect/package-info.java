/**
 * Adds up the effects of letters and codons on one strand. It may touch {@code effect}, {@code
 * genome} and {@code random}, and knows no population.
 */
@NullMarked
package org.replisome.internal.effect;

import org.jspecify.annotations.NullMarked;
