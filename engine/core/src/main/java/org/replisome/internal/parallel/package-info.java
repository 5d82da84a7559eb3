/** The team of threads that shares out the phases of a step. It knows no biology. */
@NullMarked
package org.replisome.internal.parallel;

import org.jspecify.annotations.NullMarked;
