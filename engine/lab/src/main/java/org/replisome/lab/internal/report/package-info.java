/**
 * The HTML reports and their plots. It may touch {@code summary}, {@code plot}, {@code folder}, the
 * theory and what lies under those.
 */
@NullMarked
package org.replisome.lab.internal.report;

import org.jspecify.annotations.NullMarked;
