package org.replisome.cli;

import java.io.IOException;
import java.util.Optional;
import org.replisome.cli.internal.Console;
import org.replisome.cli.internal.Program;
import org.replisome.cli.internal.Relaunch;

/** The {@code replisome} command. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with 0 when done, 2 on bad input and 1 on any other failure. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Program.prepareJvm();
    System.exit(
        Relaunch.isNeeded()
            ? Relaunch.run(Main.class, args)
            : Program.execute(args, Console.ofSystem(), Optional.empty()));
  }
}
