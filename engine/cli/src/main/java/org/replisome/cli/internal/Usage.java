package org.replisome.cli.internal;

import java.util.List;
import org.replisome.lab.internal.parameter.Command;

/** What the help says of a command. */
record Usage(String purpose, String detail, List<String> examples) {
  static final String COMPLETION = "completion";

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
                  "profiles/paper.toml --seed 1 --out results --sample 10"));
      case THEORY ->
          new Usage(
              "Solve the equations of an infinite population.",
              "With no length or master, the length is infinite and mu is 0.808 unless given.",
              List.of("--k 10 --mu 0.6", "--length 101 --epsilon 0.012 --times 0.1,1,10"));
      case PAPER ->
          new Usage(
              "Redraw the paper's table and figures.", "It needs --out.", List.of("--out figures"));
      case SWEEP ->
          new Usage(
              "Run a grid of parameters into one CSV.",
              "It needs --vary and --out. The same command again finishes a sweep that was stopped.",
              List.of("--vary mu=0.1:1.5:0.1 --vary k=10,100 --replicates 4 --out grid"));
      case THRESHOLD ->
          new Usage(
              "Measure the critical error rate by simulation alone.",
              "For the vanishing point it chooses N unless that is given, and --steps is the most that a run may take.",
              List.of(
                  "--lengths 1e2,1e4,1e6 --precision 0.005 --out scaling",
                  "--definition loss --length 1e4 --populations 1e2,1e3,1e4"));
      case RESUME ->
          new Usage(
              "Continue or extend a run from its checkpoint.",
              "--steps sets its new length.",
              List.of("results --steps 5000"));
    };
  }
}
