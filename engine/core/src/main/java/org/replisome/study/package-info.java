/** Replicates, and the statistics over their steps. */
@NullMarked
package org.replisome.study;

import org.jspecify.annotations.NullMarked;
