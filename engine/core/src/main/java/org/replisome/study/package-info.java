/** Replicates, the statistics over their steps, and the search for a threshold. */
@NullMarked
package org.replisome.study;

import org.jspecify.annotations.NullMarked;
