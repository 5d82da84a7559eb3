/**
 * Output folders, and the one rule for all of them: only a file that Replisome can show that it
 * wrote is ever replaced or deleted. It may touch {@code plan} and what lies under that.
 */
@NullMarked
package org.replisome.lab.internal.folder;

import org.jspecify.annotations.NullMarked;
