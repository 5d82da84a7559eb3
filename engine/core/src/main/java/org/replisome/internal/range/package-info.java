/**
 * The ranges of parameters, which the library's checks and the commands' declarations share, and
 * the refusal of those that do not go together. It touches no other package.
 */
@NullMarked
package org.replisome.internal.range;

import org.jspecify.annotations.NullMarked;
