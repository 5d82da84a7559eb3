/**
 * Reads a population between steps: samples, distances, letter counts and the digest. It may touch
 * {@code store}, {@code engine}, {@code parallel} and what lies under those.
 */
@NullMarked
package org.replisome.internal.sample;

import org.jspecify.annotations.NullMarked;
