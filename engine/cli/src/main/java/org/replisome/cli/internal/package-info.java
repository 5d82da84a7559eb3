/**
 * The command line: flags in; results, progress and an exit status out. It may touch the lab's
 * {@code command}, {@code parameter} and {@code host}.
 */
@NullMarked
package org.replisome.cli.internal;

import org.jspecify.annotations.NullMarked;
