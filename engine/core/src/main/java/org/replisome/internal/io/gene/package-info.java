/**
 * Finds coding ranges in the features of GenBank and EMBL records. It may touch {@code effect} and
 * the text readers, and knows no sequence.
 */
@NullMarked
package org.replisome.internal.io.gene;

import org.jspecify.annotations.NullMarked;
