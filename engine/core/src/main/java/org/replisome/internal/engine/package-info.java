/**
 * The interface that each way to hold a population implements. It may touch {@code genome} alone.
 */
@NullMarked
package org.replisome.internal.engine;

import org.jspecify.annotations.NullMarked;
