/**
 * Reads landscapes from tables as spreadsheets, R and pandas save them. It may touch {@code text},
 * {@code sequence}, {@code genome} and {@code model}.
 */
@NullMarked
package org.replisome.internal.io.table;

import org.jspecify.annotations.NullMarked;
