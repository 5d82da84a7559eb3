/**
 * A finished genealogy as arrays, and a walk through trees. It knows no rows, pools or pedigree.
 */
@NullMarked
package org.replisome.internal.tree;

import org.jspecify.annotations.NullMarked;
