/** The exception for bad input, which every package may throw. It may touch {@code internal}. */
@NullMarked
package org.replisome;

import org.jspecify.annotations.NullMarked;
