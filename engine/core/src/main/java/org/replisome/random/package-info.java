/** Exact samplers whose output depends on the seed alone, not on the CPU or the JDK. */
@NullMarked
package org.replisome.random;

import org.jspecify.annotations.NullMarked;
