/** The entry points of the {@code replisome} command. They may touch its internals. */
@NullMarked
package org.replisome.cli;

import org.jspecify.annotations.NullMarked;
