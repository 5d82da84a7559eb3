package org.replisome.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.population.Census;
import org.replisome.population.Population;

/** The files that show the first replicate's genomes, at its last step and at chosen ones. */
final class Samples {
  private static final int LINE = 80;

  private enum Format {
    FASTA,
    VCF,
    BOTH
  }

  private final RunRequest request;
  private final int size;
  private final Format format;
  private final Set<Long> steps = new HashSet<>();

  Samples(RunRequest request) {
    Settings settings = request.settings;
    settings.refuseWithout(Parameter.SAMPLE_FORMAT, Parameter.SAMPLE);
    settings.refuseWithout(Parameter.SAMPLE_AT, Parameter.SAMPLE, Parameter.FREQUENCIES);
    long asked = settings.count(Parameter.SAMPLE).orElse(0L);
    int most = request.scenario.greatestPopulation();
    if (asked < 0 || asked > most) {
      throw new BadInputException(
          "--sample must be from 0 to the population (%s), not %s.".formatted(most, asked));
    }
    this.request = request;
    this.size = (int) asked;
    this.format = settings.choice(Parameter.SAMPLE_FORMAT, Format.values()).orElse(Format.FASTA);
    if (size > 0
        && format != Format.VCF
        && request.scenario.length() / 2.0 > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "--sample as FASTA needs room for a second genome of this length. Use --sample-format vcf, or raise -Xmx in JAVA_OPTS.");
    }
    for (String item : Axis.valuesOf(settings, Parameter.SAMPLE_AT)) {
      long step = Settings.lone(Parameter.SAMPLE_AT, item).count(Parameter.SAMPLE_AT).orElseThrow();
      if (step < 1 || step > request.scenario.steps()) {
        throw settings.refusal(Parameter.SAMPLE_AT, "steps from 1 to --steps", "");
      }
      steps.add(step);
    }
  }

  void writeIfDue(Folder folder, Population population) throws IOException {
    if (!steps.isEmpty() && steps.contains(population.census().step())) {
      write(folder, population, "-" + population.census().step());
    }
  }

  /** A population that has shrunk below the sample's size is written whole. */
  void write(Folder folder, Population population, String suffix) throws IOException {
    Census census = population.census();
    int count = (int) Math.min(size, census.population());
    if (size > 0 && format != Format.VCF) {
      folder.write("sample" + suffix + ".fasta", out -> fasta(out, population, count));
    }
    if (size > 0 && format != Format.FASTA) {
      Vcf vcf = new Vcf(request.scenario.master(), request.masterName());
      folder.write(
          "sample" + suffix + ".vcf", out -> vcf.write(out, population.sampleMutations(count)));
    }
    if (request.settings.isOn(Parameter.FREQUENCIES)) {
      folder.write("frequencies" + suffix + ".csv", out -> frequencies(out, population));
    }
  }

  void writeMaster(Folder folder) throws IOException {
    if (request.settings.isOn(Parameter.WRITE_MASTER)) {
      String name = Vcf.contig(request.masterName());
      folder.write("master.fasta", out -> record(out, name, request.scenario.master()));
    }
  }

  private void fasta(OutputStream out, Population population, int count) {
    String step = " step=" + population.census().step();
    AtomicInteger written = new AtomicInteger();
    population.sample(
        count,
        genome -> {
          long distance = genome.hamming(request.scenario.master(), request.execution.kernels());
          record(
              out, "sample" + written.incrementAndGet() + step + " distance=" + distance, genome);
        });
  }

  private static void record(OutputStream out, String header, Sequence genome) {
    print(out, ">" + header + "\n");
    byte[] line = new byte[LINE + 1];
    for (long from = 0; from < genome.length(); from += LINE) {
      int count = (int) Math.min(LINE, genome.length() - from);
      genome.spell(from, count, line);
      line[count] = '\n';
      put(out, line, count + 1);
    }
  }

  private void frequencies(OutputStream out, Population population) {
    double organisms = (double) population.census().population();
    print(out, "site,master,A,C,G,T\n");
    population.countLetters(
        (counts, site) -> {
          StringBuilder row = new StringBuilder().append(site + 1).append(',');
          row.append(Vcf.letter(request.scenario.master().letter(site)));
          for (int letter : new int[] {0, 3, 1, 2}) {
            row.append(',').append(Digits.exact(counts[letter] / organisms));
          }
          print(out, row + "\n");
        });
  }

  static void print(OutputStream out, String text) {
    put(out, text.getBytes(StandardCharsets.US_ASCII), text.length());
  }

  private static void put(OutputStream out, byte[] bytes, int count) {
    try {
      out.write(bytes, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
