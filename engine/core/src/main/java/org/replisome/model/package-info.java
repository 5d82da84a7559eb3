/** The immutable description of an experiment. */
@NullMarked
package org.replisome.model;

import org.jspecify.annotations.NullMarked;
