/**
 * Exact samplers whose output depends on the seed alone, not on the CPU or the JDK. It may touch
 * {@code kernel}.
 */
@NullMarked
package org.replisome.random;

import org.jspecify.annotations.NullMarked;
