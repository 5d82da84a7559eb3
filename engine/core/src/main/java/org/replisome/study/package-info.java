/**
 * Replicates, the statistics over their steps, and the search for a threshold. It may touch {@code
 * population} and what lies under that, and never {@code theory}.
 */
@NullMarked
package org.replisome.study;

import org.jspecify.annotations.NullMarked;
