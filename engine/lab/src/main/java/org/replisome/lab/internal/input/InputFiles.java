package org.replisome.lab.internal.input;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.replisome.BadInputException;

/** Opens the files that a user names, and says what is wrong with those that cannot be. */
public final class InputFiles {
  private InputFiles() {}

  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new BadInputException("A file or folder name is empty. Give a path.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "'"
              + name
              + "' is not a path here: "
              + e.getReason()
              + ". Rename it, or set LANG to UTF-8.");
    }
  }

  public static InputStream open(String name) {
    Path path = path(name);
    if (Files.isDirectory(path)) {
      throw new BadInputException(name + " is a folder. Name a file in it.");
    }
    try {
      return new FileInputStream(path.toFile());
    } catch (IOException e) {
      throw new BadInputException(
          Files.exists(path)
              ? name + " cannot be read. Check its permissions."
              : name + " does not exist. Check the name and the folder.");
    }
  }
}
