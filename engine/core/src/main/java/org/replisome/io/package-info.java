/** Sequence files. */
@NullMarked
package org.replisome.io;

import org.jspecify.annotations.NullMarked;
