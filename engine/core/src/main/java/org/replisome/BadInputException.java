package org.replisome;

/** Input that its author can mend. The message names the cause and the way out. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that is fit to show to a user as it is. */
  public BadInputException(String message) {
    super(message);
  }
}
