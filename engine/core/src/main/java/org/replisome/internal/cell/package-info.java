/**
 * The organism engine for cells with two strands. A row holds a cell's older strands, end to end,
 * and her lesions lie beside it. It may touch {@code organism} and what lies under it.
 */
@NullMarked
package org.replisome.internal.cell;

import org.jspecify.annotations.NullMarked;
