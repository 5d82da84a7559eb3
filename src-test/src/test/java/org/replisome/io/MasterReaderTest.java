package org.replisome.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.BadInputException;
import org.replisome.Letters;

class MasterReaderTest {
  private static final String FASTA = ">one first\nGATTAC\nAGGC\n";
  private static final String GENBANK =
      """
      LOCUS       ONE   10 bp    DNA     linear
      VERSION     X1.2
      FEATURES             Location/Qualifiers
                           /translation="MKL"
      ORIGIN
              1 gattac aggc
      //
      """;

  private final List<String> notices = new ArrayList<>();
  private final MasterReader reader = new MasterReader(1, notices::add);

  private String read(byte[] bytes) throws IOException {
    return reader.read(new ByteArrayInputStream(bytes), "f.fa").toString();
  }

  private String read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] packed(String format, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : List.of(text.substring(0, 14), text.substring(14))) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] bgzf(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new htsjdk.samtools.util.BlockCompressedOutputStream(bytes, (Path) null)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(FASTA.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static Stream<byte[]> forms() throws IOException {
    Stream<String> texts =
        Stream.of(
            FASTA,
            GENBANK,
            GENBANK.replace("//\n", ""),
            GENBANK.replace("\n", "\r\n"),
            FASTA.replace('\n', '\r'),
            "\uFEFF" + FASTA,
            "gauuacaggc",
            "GATTACA\nGGC\n",
            "1 gattac\n7 aggc\n",
            "GATTAC 6\nAGGC 10\n",
            "ID   X1; SV 2; linear; DNA; STD; VRL; 10 BP.\nAC   X1;\nSQ   Sequence 10 BP;\n  gattacaggc   10\n//\n",
            " 1 10\none       GATTA CAGGC\n",
            "CLUSTAL W (1.83)\n\none   GATTAC 6\n      ******\n\none   AGGC 10\n",
            "# made today\n\n>one\n; note\n  1 GATTA\t\n\n  6 CAGGC");
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of(
            FASTA.getBytes(UTF_16),
            FASTA.getBytes(UTF_16LE),
            gzip(GENBANK),
            Arrays.copyOf(gzip(FASTA), 512),
            bgzf(FASTA),
            packed("xz", FASTA),
            packed("bzip2", FASTA),
            packed("zstd", FASTA),
            zip("__MACOSX/._f.fa", "d/f.fa"),
            gzip(">one\nGAT", "", "TACAGGC\n", "")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyWayOfSavingASequenceGivesItsLetters(byte[] form) throws IOException {
    assertThat(read(form)).isEqualTo("GATTACAGGC");
    assertThat(notices).isEmpty();
  }

  @Test
  void aLongLineIsReadAcrossBuffersAndChunks() throws IOException {
    String letters = Letters.random(600_001, new Random(1));
    assertThat(read(">long\n" + letters)).isEqualTo(letters);
  }

  @Test
  void gzipMembersAreAllReadWhenTheyArriveAByteAtATime() throws IOException {
    ByteArrayInputStream slow =
        new ByteArrayInputStream(gzip(">a\nAC", "GT")) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(reader.read(slow, "pipe")).hasToString("ACGT");
  }

  @Test
  void recordsAreChosenByNameOrAccessionOrJoined() throws IOException {
    String file = GENBANK + ">two\nTT\n>protein\nMKL\n";
    reader.record("two");
    assertThat(read(file)).isEqualTo("TT");
    reader.record("X1.2");
    assertThat(read(file)).isEqualTo("GATTACAGGC");
    reader.record("all");
    assertThat(read(FASTA + ">two\nTT")).isEqualTo("GATTACAGGCTT");
  }

  @Test
  void ambiguityCodesBecomeFittingLettersAndGapsGoWithANoticeOfEach() throws IOException {
    assertThat(read("A-RYSWKMBDHVN.".repeat(50)))
        .matches("(A[AG][CT][CG][AT][GT][AC][CGT][AGT][ACT][ACG][ACGT]){50}");
    assertThat(notices.get(0)).endsWith(": 550.");
    assertThat(notices.get(1)).isEqualTo("f.fa: gaps dropped before the sites are numbered: 100.");
    assertThat(read("N".repeat(100))).contains("A", "C", "G", "T");
    reader.twoLetters();
    assertThat(read("N".repeat(100))).matches("[AT]+");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(" \n", "f.fa is empty."),
        arguments("@r\nACGT\n+\nIIII\n", "is in the FASTQ format"),
        arguments("#NEXUS\nbegin data;\n", "is in the NEXUS format"),
        arguments("# STOCKHOLM 1.0\na ACGT\n//\n", "is in the Stockholm format"),
        arguments("##gff-version 3\nc\t.\tgene\t1\t9\t.\t+\t.\tID=g\n", "GFF"),
        arguments("##fileformat=VCFv4.2\n#CHROM\n", "is in the VCF format"),
        arguments("<!DOCTYPE html>\n<html>", "is a web page"),
        arguments("{\\rtf1 ACGT}", "is rich text"),
        arguments("2 8\na ACGTACGT\nb ACGTAC\n", "starts as PHYLIP, but does not hold"),
        arguments(
            "TTGACCGATCGTACGGATTCAGCA\nTTGACCGATCGTACGGATTCAGCT\n", "has 2 records (line1, line2)"),
        arguments(
            ">a\n" + "GATTACA".repeat(9) + "\nHuman DNA\nGATTACA\n",
            "line 3: this looks like a title"),
        arguments(">one\n", "f.fa, line 1: there are no bases"),
        arguments(">p\nACGT\nMKLV\n", "f.fa, line 3: 'L' is not a nucleotide. Is it a protein?"),
        arguments(">a\nAC>b\nGT", "f.fa, line 2: a header starts in mid-line."),
        arguments(
            ">chr1\nA\n>pUC19\nC\n",
            "f.fa has 2 records (chr1, pUC19). Choose one with --record NAME, or join them with"
                + " --record all."),
        arguments(GENBANK.replace(" aggc\n//\n", ""), "should have 10 bases, but has 6."),
        arguments(GENBANK.replaceAll("(?s)ORIGIN.*aggc\n", ""), "line 1: this record has no seq"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRecordNameMustMatchExactlyOne() {
    reader.record("a");
    assertThatThrownBy(() -> read(">b\nA\n>c\nC")).hasMessageEndingWith("Choose from: b, c.");
    assertThatThrownBy(() -> read(">a\nA\n>a\nC")).hasMessageContaining("2 records named 'a'");
  }

  @Test
  void aGzipFileThatIsCutAnywhereButBetweenMembersIsRefused() throws IOException {
    byte[] whole = gzip(">a\nACGT\n", "GGCC\n");
    int between = gzip(">a\nACGT\n").length;
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length != between) {
        assertThatThrownBy(() -> read(cut), "cut at %s", length)
            .hasMessageContaining("cut or damaged");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Human DNA",
        "MN908947.3",
        "U00096.3",
        "my sample, 2023\n\nsecond line",
        "Data\n>one"
      })
  void aTitleWithoutItsMarkIsSkippedWithANotice(String title) throws IOException {
    assertThat(read(title + "\nGATTACAGGCGATTACAGGC\nGATTACA\n"))
        .isEqualTo("GATTACAGGCGATTACAGGCGATTACA");
    assertThat(notices).singleElement().asString().contains("was skipped as a title");
  }

  @Test
  void bareLettersThatWereWrappedStayOneSequence() throws IOException {
    for (String letters :
        List.of(Letters.random(240, new Random(1)), "GATTAC".repeat(40), "A".repeat(120))) {
      assertThat(read(letters.replaceAll(".{60}", "$0\n"))).isEqualTo(letters);
      assertThat(read(letters.replaceAll(".{10}", "$0 ").replaceAll(".{66}", "$0\n")))
          .isEqualTo(letters);
    }
  }

  @Test
  void anyArchiveThatIsCutOrHoldsSeveralFilesIsRefused() throws IOException {
    byte[] blocks = bgzf(FASTA);
    assertThatThrownBy(() -> read(Arrays.copyOf(blocks, blocks.length - 28)))
        .hasMessageContaining("end marker of BGZF is missing");
    for (byte[] whole :
        List.of(packed("xz", FASTA), packed("bzip2", FASTA), packed("zstd", FASTA), zip("f.fa"))) {
      for (int missing = 1; missing < 9; missing++) {
        byte[] cut = Arrays.copyOf(whole, whole.length - missing);
        assertThatThrownBy(() -> read(cut))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("cut or damaged");
      }
    }
    assertThatThrownBy(() -> read(zip("a.fa", "b.fa")))
        .hasMessageContaining("of 2 files [a.fa, b.fa]");
    assertThatThrownBy(() -> read(zip("[Content_Types].xml", "xl/workbook.xml")))
        .hasMessageContaining("Excel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", " ", "# note\n", "1"})
  void aStreamThatSaysNothingIsNotReadForEver(String filler) {
    byte[] bytes =
        (">a\nA\n" + filler.repeat(17_000_000 / filler.length()) + "\nA").getBytes(UTF_8);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("16 MB of blank lines");
  }
}
