/** The slow, literal simulator that the engine is tested and timed against. */
@NullMarked
package org.replisome.twin;

import org.jspecify.annotations.NullMarked;
