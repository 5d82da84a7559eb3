/** The benchmarks, the tools for their results, and the race against other simulators. */
@NullMarked
package org.replisome.bench;

import org.jspecify.annotations.NullMarked;
