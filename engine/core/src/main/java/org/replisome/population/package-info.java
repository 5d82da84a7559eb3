/** The genome stores and the threaded stepper. */
@NullMarked
package org.replisome.population;

import org.jspecify.annotations.NullMarked;
