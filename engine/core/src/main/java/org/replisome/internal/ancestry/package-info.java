/**
 * The lazy store: an organism is her distance and her line of descent, and the sites of her
 * mutations are worked out when someone looks. It may touch {@code store}, {@code lineage}, {@code
 * draw} and what lies under those.
 */
@NullMarked
package org.replisome.internal.ancestry;

import org.jspecify.annotations.NullMarked;
