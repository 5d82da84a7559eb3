/**
 * What several packages need, and users do not. Nothing under {@code internal} is promised to stay.
 * It touches no other package.
 */
@NullMarked
package org.replisome.internal;

import org.jspecify.annotations.NullMarked;
