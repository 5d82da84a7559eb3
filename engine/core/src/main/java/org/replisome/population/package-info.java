/**
 * The public face of every engine: start a population, step it, look at it and save it. It may
 * touch the internal engines and what lies under those.
 */
@NullMarked
package org.replisome.population;

import org.jspecify.annotations.NullMarked;
