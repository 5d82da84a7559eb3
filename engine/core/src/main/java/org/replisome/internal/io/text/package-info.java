/**
 * Turns bytes into characters, however they were packed and encoded. It knows no file's content,
 * and touches no other package.
 */
@NullMarked
package org.replisome.internal.io.text;

import org.jspecify.annotations.NullMarked;
