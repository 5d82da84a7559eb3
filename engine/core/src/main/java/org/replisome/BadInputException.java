package org.replisome;

import org.replisome.internal.UserText;

/** Input that its author can mend. The message names the cause and the way out. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for a user. Control characters and overlong values in it are made harmless. */
  public BadInputException(String message) {
    super(UserText.message(message));
  }
}
