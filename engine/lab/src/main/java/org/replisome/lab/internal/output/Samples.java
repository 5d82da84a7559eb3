package org.replisome.lab.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.plan.SamplePlan;
import org.replisome.population.Population;

/** The files that show the first replicate's genomes, at its last step and at chosen ones. */
public final class Samples {
  private static final int LINE = 80;

  private final SamplePlan plan;
  private final Model model;
  private final Folder folder;

  public Samples(SamplePlan plan, Model model, Folder folder, Host host) {
    this.plan = plan;
    this.model = model;
    this.folder = folder;
    if ((plan.vcf() || plan.master()) && model.hasGivenMaster()) {
      Contigs.renaming(model.reference()).ifPresent(host::notice);
    }
  }

  /** Returns a pattern for the names of the files that a plan writes. */
  public static String names(SamplePlan plan) {
    StringJoiner steps = new StringJoiner("|", "(", ")").add("");
    plan.steps().forEach(step -> steps.add("-" + step));
    StringJoiner names = new StringJoiner("|");
    names.add(plan.fasta() ? "sample" + steps + "\\.fasta" : "");
    names.add(plan.vcf() ? "sample" + steps + "\\.vcf" : "");
    names.add(plan.frequencies() ? "frequencies" + steps + "\\.csv" : "");
    return names.add(plan.master() ? "master\\.fasta" : "").toString();
  }

  public void writeIfDue(Population population) throws IOException {
    if (!plan.steps().isEmpty() && plan.steps().contains(population.census().step())) {
      write(population, "-" + population.census().step());
    }
  }

  /** A population that has shrunk below the sample's size is written whole. */
  public void write(Population population, String suffix) throws IOException {
    int count = (int) Math.min(plan.size(), population.census().population());
    if (plan.fasta()) {
      folder.write("sample" + suffix + ".fasta", out -> fasta(new Ascii(out), population, count));
    }
    if (plan.vcf()) {
      Vcf vcf = new Vcf(model.reference());
      folder.write(
          "sample" + suffix + ".vcf",
          out -> vcf.write(new Ascii(out), population.sampleMutations(count)));
    }
    if (plan.frequencies()) {
      folder.write("frequencies" + suffix + ".csv", out -> frequencies(new Ascii(out), population));
    }
  }

  public void writeMaster() throws IOException {
    if (plan.master()) {
      Reference master = model.reference();
      List<String> names = Contigs.of(master);
      folder.write(
          "master.fasta",
          out -> {
            for (int i = 0; i < names.size(); i++) {
              Reference.Segment part = master.segments().get(i);
              record(new Ascii(out), names.get(i), master.sequence(), part.start(), part.length());
            }
          });
    }
  }

  private void fasta(Ascii out, Population population, int count) {
    String step = " step=" + population.census().step();
    AtomicInteger written = new AtomicInteger();
    population.sample(
        count,
        genome -> {
          long distance = genome.hamming(model.scenario().master(), model.execution().kernels());
          String header = "sample" + written.incrementAndGet() + step + " distance=" + distance;
          record(out, header, genome, 0, genome.length());
        });
  }

  private static void record(Ascii out, String header, Sequence genome, long start, long length) {
    out.print(">" + header + "\n");
    byte[] line = new byte[LINE + 1];
    for (long from = 0; from < length; from += LINE) {
      int count = (int) Math.min(LINE, length - from);
      genome.spell(start + from, count, line);
      line[count] = '\n';
      out.put(line, count + 1);
    }
  }

  private void frequencies(Ascii out, Population population) {
    Reference master = model.reference();
    List<String> names = Contigs.of(master);
    double organisms = (double) population.census().population();
    out.print("site,master,A,C,G,T" + (master.isSegmented() ? ",segment,position\n" : "\n"));
    population.countLetters(
        (counts, site) -> {
          StringBuilder row = new StringBuilder().append(site + 1).append(',');
          row.append(Vcf.letter(master.sequence().letter(site)));
          for (int letter : new int[] {0, 3, 1, 2}) {
            row.append(',').append(Digits.exact(counts[letter] / organisms));
          }
          if (master.isSegmented()) {
            int segment = master.segmentAt(site);
            row.append(',').append(names.get(segment));
            row.append(',').append(site - master.segments().get(segment).start() + 1);
          }
          out.print(row.append('\n'));
        });
  }
}
