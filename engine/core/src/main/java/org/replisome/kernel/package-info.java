/**
 * Loops over 64-bit words, each in a scalar and a vector form that give the same bits. It touches
 * no other package.
 */
@NullMarked
package org.replisome.kernel;

import org.jspecify.annotations.NullMarked;
