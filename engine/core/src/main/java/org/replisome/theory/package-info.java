/**
 * The equations of an infinite population. It may touch {@code model} and what lies under that.
 * Nothing that simulates uses it.
 */
@NullMarked
package org.replisome.theory;

import org.jspecify.annotations.NullMarked;
