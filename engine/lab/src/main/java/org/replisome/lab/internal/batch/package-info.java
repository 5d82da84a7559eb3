/**
 * A study's runs as jobs: where they are executed, and the folder that keeps each. It may touch
 * {@code folder}, {@code summary} and what lies under those.
 */
@NullMarked
package org.replisome.lab.internal.batch;

import org.jspecify.annotations.NullMarked;
