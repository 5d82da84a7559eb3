package org.replisome.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.population.Population;

/** Writes a sample of a population as FASTA, one genome at a time. */
final class SampleWriter {
  private static final int LINE = 80;

  private final OutputStream out;
  private final Sequence master;
  private final Kernels kernels;
  private final long step;
  private int written;

  private SampleWriter(OutputStream out, RunRequest request, long step) {
    this.out = out;
    this.master = request.scenario.master();
    this.kernels = request.execution.kernels();
    this.step = step;
  }

  static void write(Path file, Population population, RunRequest request) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      SampleWriter writer = new SampleWriter(out, request, population.census().step());
      population.sample(request.sample, writer::record);
    }
  }

  private void record(Sequence genome) {
    long distance = genome.hamming(master, kernels);
    String header = ">sample" + ++written + " step=" + step + " distance=" + distance + "\n";
    byte[] line = new byte[LINE + 1];
    try {
      out.write(header.getBytes(StandardCharsets.US_ASCII));
      for (long from = 0; from < genome.length(); from += LINE) {
        int count = (int) Math.min(LINE, genome.length() - from);
        genome.spell(from, count, line);
        line[count] = '\n';
        out.write(line, 0, count + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
