/**
 * The ranges of parameters, which the library's checks and the commands' declarations share. It
 * touches no other package.
 */
@NullMarked
package org.replisome.internal.range;

import org.jspecify.annotations.NullMarked;
