/**
 * Who descends from whom: the record of a run's births, pruned to what the living and the samples
 * need, and the genealogies, fixations and lineages that are read from it. It has random streams of
 * its own, and knows no engine. Of a row it may touch only the id of her lineage.
 */
@NullMarked
package org.replisome.internal.pedigree;

import org.jspecify.annotations.NullMarked;
