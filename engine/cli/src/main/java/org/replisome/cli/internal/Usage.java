package org.replisome.cli.internal;

import java.util.List;
import org.replisome.lab.internal.parameter.Command;

/** What the help says of a command. */
record Usage(String purpose, String detail, List<String> examples) {
  static final String COMPLETION = "completion";

  static final String HELP = "help";

  static final Usage OF_PROGRAM =
      new Usage(
          "Simulate the quasispecies model with semiconservative replication.",
          "'replisome help COMMAND' describes a command.",
          List.of(
              "run --population 1e5 --mu 0.8 --out results",
              "theory --vary mu=0:1.5:0.25",
              "help run"));

  static final Usage OF_HELP =
      new Usage(
          "Describe a command, with examples.", "Without one, list them all.", List.of("sweep"));

  static final Usage OF_COMPLETION =
      new Usage(
          "Print a completion script for bash and zsh.",
          "Source it from your shell's start-up file.",
          List.of("> replisome.bash"));

  static Usage of(Command command) {
    return switch (command) {
      case RUN ->
          new Usage(
              "Evolve a population, and report its means with error bars.",
              "With no options it runs the paper's setting.",
              List.of(
                  "--mu 1.5 --stop-when-lost --replicates 100",
                  "--master genome.fna.gz --population 1e6 --mu 0.8 --steps 200",
                  "--engine classes --population 1e12 --length infinite --mu 1.3",
                  "profiles/paper.toml --seed 1 --out results --sample 10"));
      case THEORY ->
          new Usage(
              "Solve the equations of an infinite population.",
              "With no length or master, the length is infinite and mu is 0.808 unless given.",
              List.of(
                  "--k 10 --mu 0.6",
                  "--length 101 --epsilon 0.012 --times 0.1,1,10",
                  "--vary k=10,100 --vary mu=0:1.5:0.25"));
      case PAPER ->
          new Usage(
              "Redraw the paper's table and figures.",
              "It needs --out, and takes about half a minute on two cores. The same command again goes on after a stop.",
              List.of("--out figures"));
      case SWEEP ->
          new Usage(
              "Run a grid of parameters into one CSV.",
              "It needs --vary and --out. The same command again finishes a sweep that was stopped.",
              List.of(
                  "--vary mu=0.1:1.5:0.1 --vary k=10,100 --out grid",
                  "--mu 1.3 --vary population=1e2:1e5:x10 --out sizes"));
      case THRESHOLD ->
          new Usage(
              "Measure the critical error rate by simulation alone.",
              "It chooses the error rates and the replicates itself. With --out, the same command again goes on after a stop.",
              List.of(
                  "--lengths 1e2,1e4,1e6 --precision 0.005 --out scaling",
                  "--definition loss --length 1e4 --populations 1e2,1e3,1e4"));
      case RESUME ->
          new Usage(
              "Continue or extend a run from its checkpoint.",
              "DIR is the run's --out folder, and --steps sets its new length.",
              List.of("results", "results --steps 5000"));
    };
  }
}
