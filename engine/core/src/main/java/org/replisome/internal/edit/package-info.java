/**
 * A genome's differences from the master, one long each. It may touch {@code genome} and {@code
 * random}, and knows no population.
 */
@NullMarked
package org.replisome.internal.edit;

import org.jspecify.annotations.NullMarked;
