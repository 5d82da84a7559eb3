/**
 * The files that an experiment names: each is read once, and can be stored with it. It may touch
 * {@code host} and the library's readers.
 */
@NullMarked
package org.replisome.lab.internal.input;

import org.jspecify.annotations.NullMarked;
