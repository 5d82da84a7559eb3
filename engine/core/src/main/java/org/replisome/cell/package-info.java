/**
 * The description of cells with chromosomes of two strands, which a scenario may have. It knows no
 * scenario, and may touch only the ranges of values.
 */
@NullMarked
package org.replisome.cell;

import org.jspecify.annotations.NullMarked;
