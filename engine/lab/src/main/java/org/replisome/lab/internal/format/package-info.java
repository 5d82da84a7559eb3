/** Numbers, names, JSON and tables as text. It touches no other package of the lab. */
@NullMarked
package org.replisome.lab.internal.format;

import org.jspecify.annotations.NullMarked;
