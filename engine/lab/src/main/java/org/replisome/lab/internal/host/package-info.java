/** What an experiment needs of the program that runs it. It touches no other package. */
@NullMarked
package org.replisome.lab.internal.host;

import org.jspecify.annotations.NullMarked;
