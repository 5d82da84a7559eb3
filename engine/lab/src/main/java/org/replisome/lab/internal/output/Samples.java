package org.replisome.lab.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.SamplePlan;
import org.replisome.population.Genealogy;
import org.replisome.population.Population;

/**
 * The files that show a replicate's genomes and their descent, at its last step and at chosen ones.
 */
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
  public static String names(SamplePlan plan, int replicates) {
    StringJoiner steps = new StringJoiner("|", "(", ")").add("");
    plan.steps().forEach(step -> steps.add("-" + step));
    StringJoiner names = new StringJoiner("|");
    names.add(plan.fasta() ? "sample" + steps + "\\.fasta" : "");
    names.add(plan.vcf() ? "sample" + steps + "\\.vcf" : "");
    names.add(plan.frequencies() ? "frequencies" + steps + "\\.csv" : "");
    names.add(plan.tree() ? "sample" + steps + "\\.(nwk|trees)" : "");
    names.add(plan.tree() && !plan.steps().isEmpty() ? "dated\\.(nwk|trees|fasta)" : "");
    int[] more = IntStream.range(0, replicates).filter(plan.replicates()).toArray();
    String inner =
        more.length == replicates
            ? Folder.INNER
            : Arrays.stream(more)
                .mapToObj(replicate -> "replicate-" + (replicate + 1))
                .collect(Collectors.joining("|", "(", ")"));
    return names
        + (more.length > 0 ? "|" + inner + "(/(" + names + "))?" : "")
        + (plan.master() ? "|master\\.fasta" : "");
  }

  /** Returns what comes before the names of a replicate's files, for each place that they go to. */
  private List<String> prefixes(int replicate) {
    List<String> prefixes = new ArrayList<>(replicate == 0 ? List.of("") : List.of());
    if (plan.replicates().test(replicate)) {
      prefixes.add("replicate-" + (replicate + 1) + "/");
    }
    return prefixes;
  }

  public void writeIfDue(int replicate, Population population) throws IOException {
    if (!plan.steps().isEmpty() && plan.steps().contains(population.census().step())) {
      for (String prefix : prefixes(replicate)) {
        writeGenomes(population, prefix, "-" + population.census().step());
      }
    }
  }

  /** The trees of earlier samples are written only now, so that all are parts of one genealogy. */
  public void writeLast(int replicate, Population population) throws IOException {
    for (String prefix : prefixes(replicate)) {
      writeGenomes(population, prefix, "");
      if (!plan.tree()) {
        continue;
      }
      writeTree(population.genealogy(), prefix + "sample", replicate, false);
      for (long step : plan.steps()) {
        writeTree(
            population.genealogy(other -> other == step),
            prefix + "sample-" + step,
            replicate,
            false);
      }
      if (!plan.steps().isEmpty()) {
        writeTree(population.genealogy(step -> true), prefix + "dated", replicate, true);
      }
    }
  }

  /** A sample of nobody has no tree. */
  private void writeTree(Genealogy tree, String stem, int replicate, boolean dated)
      throws IOException {
    if (tree.sampled() == 0) {
      return;
    }
    IntFunction<String> names =
        node -> "sample" + (tree.placeInSample(node) + 1) + (dated ? "_" + tree.step(node) : "");
    folder.write(stem + ".nwk", out -> Newick.write(out, tree, names));
    folder.write(stem + ".trees", out -> TreeSequence.write(out, tree, names, model, replicate));
    if (dated && plan.fasta()) {
      folder.write(
          stem + ".fasta",
          out -> {
            for (int node = 0; node < tree.sampled(); node++) {
              Sequence strand = tree.strand(node);
              strand =
                  tree.isTurnedInSample(node)
                      ? strand.reverseComplement(model.execution().kernels())
                      : strand;
              record(new Ascii(out), names.apply(node), strand, 0, strand.length());
            }
          });
    }
  }

  /** A population that has shrunk below the sample's size is written whole. */
  private void writeGenomes(Population population, String prefix, String suffix)
      throws IOException {
    int count = (int) Math.min(plan.size(), population.census().population());
    if (plan.fasta()) {
      folder.write(
          prefix + "sample" + suffix + ".fasta",
          out -> {
            if (plan.strands()) {
              strands(new Ascii(out), population, count);
            } else {
              fasta(new Ascii(out), population, count);
            }
          });
    }
    if (plan.vcf()) {
      Vcf vcf = new Vcf(model.reference(), new AminoChanges(model.proteins()));
      folder.write(
          prefix + "sample" + suffix + ".vcf",
          out -> vcf.write(new Ascii(out), population.sampleMutations(count)));
    }
    if (plan.frequencies()) {
      folder.write(
          prefix + "frequencies" + suffix + ".csv", out -> frequencies(new Ascii(out), population));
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

  private void strands(Ascii out, Population population, int count) {
    List<String> names = chromosomeNames();
    String step = " step=" + population.census().step();
    AtomicInteger written = new AtomicInteger();
    population.sampleCells(
        count,
        cell -> {
          String sample = "sample" + written.incrementAndGet() + "_";
          for (int i = 0; i < names.size(); i++) {
            String facts = step + " lesions=" + cell.lesions(i);
            Sequence strand = cell.older(i);
            record(out, sample + names.get(i) + "_older" + facts, strand, 0, strand.length());
            strand = cell.younger(i);
            record(out, sample + names.get(i) + "_younger" + facts, strand, 0, strand.length());
          }
        });
  }

  private List<String> chromosomeNames() {
    if (model.inForce(Parameter.CHROMOSOMES) instanceof String) {
      return Contigs.of(model.reference());
    }
    int count = model.scenario().twoStrands().orElseThrow().chromosomes();
    return IntStream.rangeClosed(1, count).mapToObj(number -> "chr" + number).toList();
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
    SiteColumns places = new SiteColumns(master);
    double organisms = (double) population.census().population();
    out.print("site,master,A,C,G,T" + places.header() + "\n");
    population.countLetters(
        (counts, site) -> {
          StringBuilder row = new StringBuilder().append(site + 1).append(',');
          row.append(Vcf.letter(master.sequence().letter(site)));
          for (int letter : new int[] {0, 3, 1, 2}) {
            row.append(',').append(Digits.exact(counts[letter] / organisms));
          }
          out.print(row.append(places.cells(site)).append('\n'));
        });
  }
}
