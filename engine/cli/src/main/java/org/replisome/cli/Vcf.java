package org.replisome.cli;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.replisome.genome.Sequence;
import org.replisome.population.Mutations;

/** Writes a sample as haploid VCF, with the master as its reference. */
final class Vcf {
  private final Sequence master;
  private final String contig;

  Vcf(Sequence master, String name) {
    this.master = master;
    this.contig = contig(name);
  }

  /** Keeps only the characters of a name that mean nothing to VCF, FASTA or a spreadsheet. */
  static String contig(String name) {
    return name.isEmpty() ? "master" : name.replaceAll("[^A-Za-z0-9._|:+/-]|^[^A-Za-z0-9]", "_");
  }

  static char letter(int code) {
    return "AGTC".charAt(code);
  }

  void write(OutputStream out, List<Mutations> sample) {
    StringBuilder head = new StringBuilder("##fileformat=VCFv4.2\n");
    head.append("##source=replisome-").append(Bundled.version()).append('\n');
    head.append("##contig=<ID=")
        .append(contig)
        .append(",length=")
        .append(master.length())
        .append(">\n");
    head.append("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n");
    head.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO")
        .append(sample.isEmpty() ? "" : "\tFORMAT");
    for (int i = 1; i <= sample.size(); i++) {
      head.append("\tsample").append(i);
    }
    Samples.print(out, head + "\n");
    int[] next = new int[sample.size()];
    for (long site = nextSite(sample, next);
        site < master.length();
        site = nextSite(sample, next)) {
      Samples.print(out, line(site, sample, next));
    }
  }

  private long nextSite(List<Mutations> sample, int[] next) {
    long site = master.length();
    for (int i = 0; i < next.length; i++) {
      site = next[i] < sample.get(i).size() ? Math.min(site, sample.get(i).site(next[i])) : site;
    }
    return site;
  }

  private String line(long site, List<Mutations> sample, int[] next) {
    List<String> alleles = new ArrayList<>(List.of(String.valueOf(letter(master.letter(site)))));
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < next.length; i++) {
      Mutations organism = sample.get(i);
      boolean differs = next[i] < organism.size() && organism.site(next[i]) == site;
      String allele = differs ? String.valueOf(letter(organism.letter(next[i]++))) : alleles.get(0);
      if (!alleles.contains(allele)) {
        alleles.add(allele);
      }
      calls.append('\t').append(alleles.indexOf(allele));
    }
    String others = String.join(",", alleles.subList(1, alleles.size()));
    return String.join(
            "\t", contig, Long.toString(site + 1), ".", alleles.get(0), others, ".\tPASS\t.\tGT")
        + calls
        + "\n";
  }
}
