/**
 * Reads masters and first populations from sequence files. It may touch {@code text}, {@code
 * genome}, {@code model} and {@code random}.
 */
@NullMarked
package org.replisome.internal.io.sequence;

import org.jspecify.annotations.NullMarked;
