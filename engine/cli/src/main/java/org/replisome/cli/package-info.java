/** The command line: flags and profiles in, summaries and files out. */
@NullMarked
package org.replisome.cli;

import org.jspecify.annotations.NullMarked;
