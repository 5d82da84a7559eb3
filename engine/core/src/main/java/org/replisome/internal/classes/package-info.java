/**
 * The class engine: a count for each class of sequences that the model cannot tell apart. It may
 * touch {@code engine}, {@code model} and what lies under them.
 */
@NullMarked
package org.replisome.internal.classes;

import org.jspecify.annotations.NullMarked;
