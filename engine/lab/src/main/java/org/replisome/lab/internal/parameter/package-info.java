/**
 * Each parameter, declared once; flags and profiles as settings; and settings as one validated
 * model. It may touch {@code input}, {@code format} and {@code host}.
 */
@NullMarked
package org.replisome.lab.internal.parameter;

import org.jspecify.annotations.NullMarked;
