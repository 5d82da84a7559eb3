/**
 * Each command's settings, read once into validated values; settings go no further. It may touch
 * {@code parameter} and what lies under that.
 */
@NullMarked
package org.replisome.lab.internal.plan;

import org.jspecify.annotations.NullMarked;
