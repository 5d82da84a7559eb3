/**
 * Sources of fitness effects that add up: distributions, and amino acids on coding ranges. It may
 * touch only what checks its values.
 */
@NullMarked
package org.replisome.effect;

import org.jspecify.annotations.NullMarked;
