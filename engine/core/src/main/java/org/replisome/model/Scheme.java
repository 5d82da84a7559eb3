package org.replisome.model;

/** How a step turns one population into the next. */
public enum Scheme {
  /** Each organism replicates with probability κ·dt; then a uniformly random N are kept. */
  CULL,
  /** Each of N offspring picks a parent in proportion to κ. Conservative only. */
  WRIGHT_FISHER
}
