/** The equations of an infinite population. The simulator uses none of this. */
@NullMarked
package org.replisome.theory;

import org.jspecify.annotations.NullMarked;
