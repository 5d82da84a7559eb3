/**
 * The two files of a checkpoint. It may touch {@code study}, {@code population} and what lies under
 * those.
 */
@NullMarked
package org.replisome.internal.io.checkpoint;

import org.jspecify.annotations.NullMarked;
