/** Sequence files, tables and checkpoints. */
@NullMarked
package org.replisome.io;

import org.jspecify.annotations.NullMarked;
