/**
 * Experiments as a library: profiles, runs, sweeps and threshold studies, with all their files. It
 * may touch every package but the command line's and Spark's.
 */
@NullMarked
package org.replisome.lab;

import org.jspecify.annotations.NullMarked;
