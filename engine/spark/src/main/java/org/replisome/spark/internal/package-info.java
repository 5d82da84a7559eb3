/**
 * Runs a study's jobs as Spark tasks. It may touch the lab's {@code batch} and what lies under
 * that, and the command line.
 */
@NullMarked
package org.replisome.spark.internal;

import org.jspecify.annotations.NullMarked;
