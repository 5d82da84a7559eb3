/**
 * The public readers of sequence files and tables, and checkpoints. It may touch {@code
 * internal.io}, {@code study} and what lies under those.
 */
@NullMarked
package org.replisome.io;

import org.jspecify.annotations.NullMarked;
