package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Translation;

/** Distributions of effects, transfers and amino acids, through the command. */
class LaboratoryTest {
  private static final String RUN =
      "run --seed 3 --population 40 --steps 60 --mu 0.7 --scheme wright-fisher --json";

  /** M K D W * at 4..18; then, at 22..39, the other strand has M S, an intron, and L *. */
  private static final String MASTER = "CCCATGAAAGATTGGTAACCCTTACAGGGGAAAAGACATGG";

  private static final String RECORD =
      """
      LOCUS       tiny   41 bp    DNA
      FEATURES             Location/Qualifiers
           gene            4..18
                           /gene="a"
           CDS             4..18
                           /note="a slash at the start of a line, in quotes:
                           /gene=""wrong""\"
                           /gene="a"
                           /protein_id="P1.1"
           CDS             complement(join(22..27,
                           34..39))
                           /locus_tag="b"
                           /product="second
                           protein"
           CDS             <5..>18
                           /gene="c"
                           /codon_start=3
           CDS             4..18
                           /gene="m"
                           /transl_table=2
      ORIGIN
              1 %s
      //
      """
          .formatted(MASTER);

  private static final String LONG =
      "site,amino_acid,effect\n2,R,0.5\n2,N,-1\n3,G,0.25\n4,*,-0.5\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run run(String table, String flags, Object... more) throws IOException {
    Object[] files = {
      "--master", file("m.gb", RECORD), "--amino-effects", file("t.csv", table.replace('|', '\n'))
    };
    return Run.of(RUN + " " + flags, Stream.of(files, more).flatMap(Stream::of).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '&',
      value = {
        "site,amino_acid,effect|2,R,0.5|2,N,-1|3,G,0.25|4,*,-0.5 & --cds a",
        "site,amino_acid,effect|2,Arg,1.5|2,asn,0|2,K,1|3,G,0.25|4,stop,-0.5|3,-,1|3a,G,1|3,A,NA & --cds P1.1",
        "gene,aa_site,aa,fitness,subset_of_ORF1ab|a,2,R,0.5,False|a,2,N,-1,False|a,3,G,0.25,False|a,4,*,-0.5,False|nsp5 (Mpro),1,A,3,True & --scale 1",
        "gene,clade_founder_aa,aa_site,mutant_aa,delta_fitness|a,K,2,R,0.5|a,K,2,N,-1|a,D,3,G,0.25|a,E,3,G,9|a,W,4,*,-0.5 & --cds A",
        "mutant,DMS_score|K2R,0.5|K2N,-1|D3G,0.25|W4*,-0.5|K2R:D3G,9|D3-,1|,0|D3D,0 & --cds 4..18",
        "mutation;score|a:K2R;0,5|a:K2N;-1|a_D3G;0,25|a:W4*;-0,5 & --scale 1",
        "hgvs_pro,score|p.Lys2Arg,0.5|p.Lys2Asn,-1|p.Asp3Gly,0.25|p.Trp4Ter,-0.5|_wt,0|p.Asp3=,0|p.Asp3del,1|p.[Lys2Arg;Asp3Gly],3 & --cds a",
        "gene,site,wildtype,mutant,effect,cell_entry|x,2,K,R,9,1|x,2,K,N,9,-2|x,3,D,G,9,0.5|x,4,W,*,9,-1 & --cds x=a --effect-column cell_entry --scale 0.5",
        "site,A,C,D,E,F,G,H,I,K,L,M,N,P,Q,R,S,T,V,W,Y,*|2,,,,,,,,,,,,-1,,,0.5,,,,,,|3,,,,,,0.25,,,,,,,,,,,,,,,|4,,,,,,,,,,,,,,,,,,,,,-0.5 & --cds a"
      })
  void eachFormOfATableGivesTheSameRun(String table, String flags) throws IOException {
    assertThat(run(table, flags).digest())
        .isEqualTo(run(LONG, "--cds 4-18").digest())
        .isNotEqualTo(run(LONG, "--cds 4-18 --scale 2").digest());
  }

  @Test
  void aPartialCdsStartsAtItsFirstWholeCodon() throws IOException {
    String table = "mutation,effect|K1R,0.5|W3C,-1";
    assertThat(run(table, "--cds c").digest()).isEqualTo(run(table, "--cds 7-9,10-18").digest());
  }

  @Test
  void aJoinOnTheOtherStrandIsReadAsGenBankMeansIt() throws IOException {
    String table = "mutation,effect|M1L,0.5|S2F,-1|L3P,0.25|*4W,0.1";
    assertThat(run(table, "--cds b").digest())
        .isEqualTo(run(table, "--scale 1", "--cds", "second protein").digest())
        .isEqualTo(run(table, "--cds complement(34..39),complement(22..27)").digest());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '&',
      value = {
        "mutation,effect|K1R,1|D2G,1|W3C,1 & --cds a & its wild type at codon 1 of a is K, which contradicts the master's M; they agree at 0% of its sites. It would fit if you add 1 to",
        "site,aa,effect|6,R,1 & --cds a & line 2: its site 6 is past the 5 codons of a",
        "site,aa,effect|0,R,1 & --cds a & If the table counts from 0",
        "site,aa,effect|2,R,1|2,R,2 & --cds a & line 3: The amino acid R at codon 2 of a has two effects",
        "site,aa,effect|2,K,0 & --cds a --effect-scale ratio & makes the master's own amino acid at codon 2 of a lethal",
        "site,aa,effect|2,X,1 & --cds a & must be one of the 20",
        "site,aa,effect|2,R,1 & --scale 1 & so it needs --cds. Give --cds sites, or one of: a, b, c, m.",
        "site,aa,effect|2,R,1 & --cds z & The master has no CDS named 'z'",
        "site,aa,effect|2,R,1 & --cds m & uses the genetic code 2",
        "site,aa,effect|2,R,1 & --cds 4-17 & has 14 bases, which are not whole codons",
        "site,aa,effect|2,R,1 & --cds 18-4 & write complement(4..18)",
        "site,aa,effect|2,R,1 & --cds 4-45 & reaches site 45, but the master has 41",
        "site,aa,effect|2,R,1 & --cds join(4..18 & cannot be read",
        "site,aa,effect|2,R,1 & --cds a --cds b & is the table of one gene",
        "gene,site,aa,effect|b,2,R,1 & --cds a & as in --cds b=a",
        "gene,site,aa,effect|a,2,R,1 & --cds a --cds a & is given twice",
        "site,aa,effect|2,R,1 & --cds a --k 3 & --k has no effect on the additive landscape",
        "site,aa,effect|2,R,1 & --cds a --dfe 0.6:lethal --dfe 0.5:fixed:1 & add up to 1.1",
        "site,aa,effect|2,R,1 & --cds a --dfe 0.1:gamma:-1 & SHARE:gamma:MEAN:SHAPE"
      })
  void whatWouldBeMisreadIsRefused(String table, String flags, String message) throws IOException {
    run(table, flags).isRefusedWith(message);
  }

  @Test
  void theTheoryOfADrawnLandscapeNeedsItsSeed() {
    String question = "theory --json --sequence GATTA --mu 0.1 --dfe 1:exponential:-0.5";
    Run.of(question).isRefusedWith("Add --seed");
    assertThat(Run.of(question + " --seed 1").json().get("mean_fitness"))
        .isNotEqualTo(Run.of(question + " --seed 2").json().get("mean_fitness"));
  }

  @Test
  void aRangeOutOfFrameIsRemarkedOn() throws IOException {
    assertThat(run(LONG, "--cds 5-19").err()).contains("has a stop at codon 1 of cds1");
  }

  @Test
  void fixationsAndTheVcfNameTheChangeOfAminoAcid() throws IOException {
    Path out = folder.resolve("out");
    Run.of(
            "run --seed 1 --population 6 --steps 900 --mu 0.3 --scheme wright-fisher --json --fixations --sample 6 --sample-format vcf --cds a",
            "--master",
            file("m.gb", RECORD),
            "--amino-effects",
            file("t.csv", LONG),
            "--out",
            out)
        .json();
    StringBuilder genome = new StringBuilder(MASTER);
    Set<String> kinds = new HashSet<>();
    for (Map<String, String> row :
        Run.rows(out.resolve("fixations.csv")).stream()
            .sorted(Comparator.comparingDouble(row -> Run.number(row, "arose_step")))
            .toList()) {
      int site = Integer.parseInt(row.get("site"));
      String expected = change(genome, site, row.get("to").charAt(0));
      assertThat(row.get("amino_acid_change")).isEqualTo(expected);
      assertThat(row.get("synonymous"))
          .isEqualTo(expected.isEmpty() ? "" : "" + isSynonymous(expected));
      kinds.add(row.get("synonymous"));
    }
    assertThat(kinds).hasSize(3);
    int coding = 0;
    for (String line : Files.readAllLines(out.resolve("sample.vcf"))) {
      String[] cells = line.split("\t");
      if (!line.startsWith("#") && cells[4].length() == 1) {
        String expected =
            change(new StringBuilder(MASTER), Integer.parseInt(cells[1]), cells[4].charAt(0));
        assertThat(cells[7])
            .isEqualTo(
                expected.isEmpty()
                    ? "."
                    : "AACHANGE=" + expected + ";SYNONYMOUS=" + (isSynonymous(expected) ? 1 : 0));
        coding += expected.isEmpty() ? 0 : 1;
      }
    }
    assertThat(coding).isPositive();
  }

  private static boolean isSynonymous(String change) {
    return change.charAt(2) == change.charAt(4);
  }

  private static String change(StringBuilder genome, int site, char letter) {
    String before = Translation.of(genome.substring(3, 18));
    genome.setCharAt(site - 1, letter);
    int codon = (site - 4) / 3;
    return site < 4 || site > 18
        ? ""
        : "a:"
            + before.charAt(codon)
            + (codon + 1)
            + Translation.of(genome.substring(3, 18)).charAt(codon);
  }

  @ParameterizedTest
  @CsvSource({"organisms", "clones"})
  void aCheckpointNeedsNeitherTheTableNorTheFeatures(String engine) throws IOException {
    String flags =
        "run --seed 3 --population 64 --transfer 4 --mu 0.5 --json --cds a --dfe 0.5:gamma:-0.1:0.5 --change 4:scale=2 --period 7 --repair-gene 1-3 --repair-failure 0.2 --tree --sample 3 --engine "
            + engine;
    Path master = file("m.gb", RECORD);
    Path table = file("t.csv", LONG);
    Path saved = folder.resolve("saved");
    String whole =
        Run.of(
                flags + " --steps 50",
                "--master",
                master,
                "--amino-effects",
                table,
                "--out",
                folder.resolve("a"))
            .digest();
    Run.of(
            flags + " --steps 20 --burn-in 10",
            "--master",
            master,
            "--amino-effects",
            table,
            "--checkpoint-every",
            "20",
            "--out",
            saved)
        .json();
    Files.delete(master);
    Files.delete(table);
    assertThat(Run.of("resume", saved, "--steps", "50", "--json").digest()).isEqualTo(whole);
  }

  private List<Double> populations(String flags) throws IOException {
    Path out = folder.resolve("sizes");
    Run.of("run --seed 1 --landscape neutral --population 32 --json " + flags, "--out", out).json();
    return Run.rows(out.resolve("trajectory.csv")).stream()
        .map(row -> Run.number(row, "population"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "--start-size 4 --transfer 4 --steps 7, 8 16 32 8 16 32 8",
    "--start-size 8 --transfer 2 --transfer-every 3 --steps 7, 16 32 32 4 8 16 4",
    "--change 3:population=4 --period 4 --steps 8, 32 32 4 4 8 16 4 4"
  })
  void theSizeFollowsTransfersAndPeriods(String flags, String sizes) throws IOException {
    assertThat(populations(flags))
        .isEqualTo(Stream.of(sizes.split(" ")).map(Double::valueOf).toList());
  }
}
