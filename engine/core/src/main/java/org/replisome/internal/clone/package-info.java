/**
 * The clone engine: a row and a count for each group of identical descendants. It may touch {@code
 * step} and what lies under it.
 */
@NullMarked
package org.replisome.internal.clone;

import org.jspecify.annotations.NullMarked;
