package org.replisome.lab.internal.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** The work has failed, not for its input, and for a reason that a user should be told as it is. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns the file and the cause of a fault in words, with a place for one that names none. */
  public static String describe(IOException fault, String place) {
    if (!(fault instanceof FileSystemException known) || known.getFile() == null) {
      return place + " could not be read or written: " + fault.getMessage();
    }
    String reason =
        known instanceof AccessDeniedException
            ? "permission denied"
            : known instanceof NoSuchFileException ? "it does not exist" : known.getReason();
    return known.getFile()
        + " could not be read or written"
        + (reason == null ? "" : ": " + reason);
  }
}
