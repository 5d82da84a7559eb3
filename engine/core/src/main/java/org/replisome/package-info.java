/** What all of Replisome's packages have in common. */
@NullMarked
package org.replisome;

import org.jspecify.annotations.NullMarked;
