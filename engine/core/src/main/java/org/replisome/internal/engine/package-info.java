/**
 * The interface that each way to hold a population implements. It may touch {@code model} and what
 * lies under it.
 */
@NullMarked
package org.replisome.internal.engine;

import org.jspecify.annotations.NullMarked;
