/**
 * Writes rows as a family tree for a checkpoint, and reads them back. It may touch {@code store}
 * and what lies under that.
 */
@NullMarked
package org.replisome.internal.lineage;

import org.jspecify.annotations.NullMarked;
