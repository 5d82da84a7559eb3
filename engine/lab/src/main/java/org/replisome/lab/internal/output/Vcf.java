package org.replisome.lab.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.population.Mutations;

/**
 * Writes a sample as haploid VCF, with the master as its reference and a contig for each record.
 */
final class Vcf {
  private final Reference master;
  private final List<String> contigs;

  private final AminoChanges aminoChanges;

  Vcf(Reference master, AminoChanges aminoChanges) {
    this.aminoChanges = aminoChanges;
    this.master = master;
    this.contigs = Contigs.of(master);
  }

  static char letter(int code) {
    return "AGTC".charAt(code);
  }

  void write(Ascii out, List<Mutations> sample) {
    out.print(header(sample.size()));
    int[] next = new int[sample.size()];
    long length = master.sequence().length();
    for (long site = nextSite(sample, next); site < length; site = nextSite(sample, next)) {
      out.print(line(site, sample, next));
    }
  }

  private String header(int samples) {
    StringBuilder head = new StringBuilder("##fileformat=VCFv4.2\n");
    head.append("##source=replisome-").append(Bundled.version()).append('\n');
    for (int i = 0; i < contigs.size(); i++) {
      head.append("##contig=<ID=").append(contigs.get(i));
      head.append(",length=").append(master.segments().get(i).length()).append(">\n");
    }
    if (master.invented().count() > 0) {
      head.append("##replisome_invented_letters=").append(master.invented().count()).append('\n');
      head.append("##INFO=<ID=INVENTED,Number=0,Type=Flag,Description=\"The master's file has an");
      head.append(" ambiguity code here, and REF is the letter that was chosen for it");
      head.append(
          master.invented().isComplete()
              ? ""
              : "; only the first million runs of codes are marked");
      head.append("\">\n");
    }
    if (!aminoChanges.isEmpty()) {
      head.append(
          "##INFO=<ID=AACHANGE,Number=A,Type=String,Description=\"What the allele alone does to the master's codons, as GENE:D614G; a bar separates genes that overlap\">\n");
      head.append(
          "##INFO=<ID=SYNONYMOUS,Number=A,Type=Integer,Description=\"1 if the allele alone changes no amino acid of the master, else 0\">\n");
    }
    head.append("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n");
    head.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO")
        .append(samples == 0 ? "" : "\tFORMAT");
    for (int i = 1; i <= samples; i++) {
      head.append("\tsample").append(i);
    }
    return head + "\n";
  }

  private long nextSite(List<Mutations> sample, int[] next) {
    long site = master.sequence().length();
    for (int i = 0; i < next.length; i++) {
      site = next[i] < sample.get(i).size() ? Math.min(site, sample.get(i).site(next[i])) : site;
    }
    return site;
  }

  private String line(long site, List<Mutations> sample, int[] next) {
    List<String> alleles =
        new ArrayList<>(List.of(String.valueOf(letter(master.sequence().letter(site)))));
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
    int segment = master.segmentAt(site);
    String position = Long.toString(site - master.segments().get(segment).start() + 1);
    String others = String.join(",", alleles.subList(1, alleles.size()));
    String info = info(site, alleles.subList(1, alleles.size()));
    return String.join(
            "\t",
            contigs.get(segment),
            position,
            ".",
            alleles.get(0),
            others,
            ".\tPASS",
            info,
            "GT")
        + calls
        + "\n";
  }

  private String info(long site, List<String> others) {
    StringJoiner info = new StringJoiner(";").setEmptyValue(".");
    if (master.invented().contains(site)) {
      info.add("INVENTED");
    }
    Sequence letters = master.sequence();
    List<AminoChanges.Change> changes =
        others.stream()
            .map(
                allele ->
                    aminoChanges.of(
                        site, letters.letter(site), "AGTC".indexOf(allele), letters::letter))
            .toList();
    if (!changes.get(0).text().isEmpty()) {
      info.add(
          changes.stream()
              .map(AminoChanges.Change::text)
              .collect(Collectors.joining(",", "AACHANGE=", "")));
      info.add(
          changes.stream()
              .map(change -> change.kind("1", "0", "."))
              .collect(Collectors.joining(",", "SYNONYMOUS=", "")));
    }
    return info.toString();
  }
}
