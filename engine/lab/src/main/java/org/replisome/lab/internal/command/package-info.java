/**
 * Each command's work, from its plan to its files. It may touch every other internal package of the
 * lab.
 */
@NullMarked
package org.replisome.lab.internal.command;

import org.jspecify.annotations.NullMarked;
