package org.replisome.lab.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.reference.FastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequence;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;
import org.replisome.cli.Jvm;
import org.replisome.cli.Run;

/** Reads what a run writes with other people's readers. */
class SamplesTest {
  @TempDir Path folder;

  private static Map<String, String> fasta(Path file) {
    Map<String, String> records = new LinkedHashMap<>();
    try (FastaSequenceFile reader = new FastaSequenceFile(file, true)) {
      for (ReferenceSequence next = reader.nextSequence();
          next != null;
          next = reader.nextSequence()) {
        records.put(next.getName(), next.getBaseString());
      }
    }
    return records;
  }

  @ParameterizedTest
  @CsvSource({"--length 6 --mu 3", "--length 3000 --mu 4"})
  void theVcfTheFastaAndTheFrequenciesShowTheSameGenomes(String model) throws IOException {
    String files =
        " --sample 30 --sample-format both --frequencies --write-master --sample-at 9 --out";
    Run.of("run --seed 1 --landscape neutral --population 30 --steps 20 " + model + files, folder);
    String master = fasta(folder.resolve("master.fasta")).get("master");
    for (String suffix : List.of("-9", "")) {
      Map<String, String> sample = fasta(folder.resolve("sample" + suffix + ".fasta"));
      assertThat(rebuilt(master, folder.resolve("sample" + suffix + ".vcf")))
          .hasSize(30)
          .isEqualTo(sample);
      List<Map<String, String>> rows = Run.rows(folder.resolve("frequencies" + suffix + ".csv"));
      double differences = 0;
      for (Map<String, String> row : rows) {
        int site = Integer.parseInt(row.get("site")) - 1;
        for (char letter : "ACGT".toCharArray()) {
          long carriers =
              sample.values().stream().filter(genome -> genome.charAt(site) == letter).count();
          assertThat(Run.number(row, "" + letter)).isEqualTo(carriers / 30.0);
          differences += letter == master.charAt(site) ? 0 : carriers;
        }
      }
      assertThat(differences)
          .isEqualTo(
              sample.values().stream().mapToLong(genome -> Letters.hamming(genome, master)).sum());
    }
  }

  private static Map<String, String> rebuilt(String master, Path vcf) {
    Map<String, String> genomes = new HashMap<>();
    try (VCFFileReader reader = new VCFFileReader(vcf, false)) {
      reader.getFileHeader().getGenotypeSamples().forEach(name -> genomes.put(name, master));
      for (VariantContext variant : reader) {
        int at = variant.getStart() - 1;
        assertThat(variant.getReference().getBaseString()).isEqualTo(master.substring(at, at + 1));
        assertThat(variant.getMaxPloidy(0)).isEqualTo(1);
        genomes.replaceAll(
            (name, old) ->
                old.substring(0, at)
                    + variant.getGenotype(name).getAllele(0).getBaseString()
                    + old.substring(at + 1));
      }
    }
    return genomes;
  }

  @Test
  void aHeaderStaysTextInThePageAndTheVcf() throws IOException {
    Path master =
        Files.writeString(folder.resolve("m.fa"), ">=<script>a,b=\"c\"</script>\nGATTACA\n");
    Path out = folder.resolve("out");
    Run.of(
        "run --seed 1 --steps 5 --mu 2 --sample 5 --sample-format vcf --master",
        master,
        "--out",
        out);
    assertThat(out.resolve("report.html"))
        .content()
        .doesNotContain("<script")
        .contains("&lt;script&gt;");
    try (VCFFileReader reader = new VCFFileReader(out.resolve("sample.vcf"), false)) {
      assertThat(reader.getFileHeader().getContigLines().get(0).getID())
          .isEqualTo("__script_a_b__c__/script_");
      assertThat(reader.iterator().next().getContig()).isEqualTo("__script_a_b__c__/script_");
    }
  }

  @Test
  void aRecordsNameStaysTextInASweepsTableAndPlots() throws Exception {
    Path master = Files.writeString(folder.resolve("m.fa"), ">=1+1\nGATTACA\n><b>&\"\nGATTACC\n");
    Path out = folder.resolve("out");
    Run.of(
        "sweep --seed 1 --steps 5 --vary mu=0.1,0.2 --master",
        master,
        "--vary",
        "record==1+1,<b>&\"",
        "--out",
        out);
    assertThat(Run.rows(out.resolve("sweep.csv")))
        .extracting(row -> row.get("record"))
        .containsOnly("'=1+1", "<b>&\"");
    assertThat(out.resolve("report.html")).content().doesNotContain("<b>");
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            xml.newDocumentBuilder()
                .parse(out.resolve("mean_fitness.svg").toFile())
                .getElementsByTagName("b")
                .getLength())
        .isZero();
  }

  private Path segmented() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (String name :
        List.of("chr1:1001-2000", "HG002#1#chr1", "HLA-A*01:01", "#x", "twin", "twin")) {
      text.append('>')
          .append(name)
          .append(" note\n")
          .append(Letters.random(30 + random.nextInt(90), random))
          .append("NN\n");
    }
    return Files.writeString(folder.resolve("segments.fa"), text);
  }

  private Run runSegmented() throws IOException {
    String files = " --sample 3 --sample-format both --frequencies --write-master --out";
    return Run.of(
        "run --seed 1 --landscape neutral --population 9 --mu 40 --replication conservative --steps 30 --record all"
            + files,
        folder.resolve("o"),
        "--master",
        segmented());
  }

  @Test
  void eachRecordOfTheMasterIsAContigWithItsOwnPositionsAndItsInventedLettersMarked()
      throws IOException {
    assertThat(runSegmented().err()).contains("'chr1:1001-2000' is named 'chr1_1001-2000'");
    Run.of("resume --steps 40", folder.resolve("o"));
    Map<String, String> master = fasta(folder.resolve("o/master.fasta"));
    assertThat(master.keySet())
        .containsExactly("chr1_1001-2000", "HG002#1#chr1", "HLA-A*01_01", "_x", "twin", "twin_6");
    try (VCFFileReader reader = new VCFFileReader(folder.resolve("o/sample.vcf"), false)) {
      assertThat(reader.getFileHeader().getOtherHeaderLine("replisome_invented_letters").getValue())
          .isEqualTo("12");
      List<VariantContext> variants = reader.iterator().toList();
      assertThat(variants).anyMatch(variant -> variant.hasAttribute("INVENTED"));
      for (VariantContext variant : variants) {
        String contig = master.get(variant.getContig());
        assertThat(variant.getReference().getBaseString())
            .isEqualTo(contig.substring(variant.getStart() - 1, variant.getStart()));
        assertThat(variant.hasAttribute("INVENTED"))
            .isEqualTo(variant.getStart() > contig.length() - 2);
      }
    }
    assertThat(Run.rows(folder.resolve("o/frequencies.csv")))
        .isNotEmpty()
        .allMatch(
            row ->
                master
                    .get(row.get("segment"))
                    .startsWith(row.get("master"), Integer.parseInt(row.get("position")) - 1));
  }

  /** This needs bcftools, which CI installs. */
  @Test
  @Tag("slow")
  void bcftoolsAcceptsTheVcfAndRebuildsEachGenome() throws Exception {
    runSegmented();
    String script =
        "set -e; cd o; bcftools norm -c e -f master.fasta -Oz -o s.vcf.gz sample.vcf; bcftools index s.vcf.gz;"
            + " for s in 1 2 3; do bcftools consensus -f master.fasta -s sample$s s.vcf.gz | grep -v '>' | tr -d '\\n'; echo; done";
    Run rebuilt = new Jvm(folder, Jvm.words("bash -c", script), Map.of()).finish();
    assertThat(rebuilt.status()).as(rebuilt.err()).isZero();
    assertThat(rebuilt.out().lines())
        .containsExactlyElementsOf(fasta(folder.resolve("o/sample.fasta")).values());
  }
}
