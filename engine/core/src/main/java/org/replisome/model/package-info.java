/**
 * The immutable description of an experiment. It may touch {@code genome} and what lies under that.
 */
@NullMarked
package org.replisome.model;

import org.jspecify.annotations.NullMarked;
