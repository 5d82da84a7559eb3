/**
 * A run's data files: the trajectory, samples as FASTA and VCF, and letter frequencies. It may
 * touch {@code folder} and what lies under that.
 */
@NullMarked
package org.replisome.lab.internal.output;

import org.jspecify.annotations.NullMarked;
