package org.replisome.internal.search;

/** Ends a search that has no number to give. Its message is the reason. */
public final class NoAnswer extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether a larger population might give one. */
  final boolean forWantOfMembers;

  public NoAnswer(String reason) {
    this(reason, false);
  }

  NoAnswer(String reason, boolean forWantOfMembers) {
    super(reason);
    this.forWantOfMembers = forWantOfMembers;
  }
}
