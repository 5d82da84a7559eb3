/**
 * How genomes are held and changed: rows, edits, layers, distances and tallies. It knows no scheme,
 * and its bare arrays never leave it. It may touch {@code model} and what lies under that.
 */
@NullMarked
package org.replisome.internal.store;

import org.jspecify.annotations.NullMarked;
