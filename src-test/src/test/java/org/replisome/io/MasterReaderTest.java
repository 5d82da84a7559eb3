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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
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
            "# made today\n\n>one\n; note\n  1 GATTA\t\n\n  6 CAGGC");
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of(
            FASTA.getBytes(UTF_16),
            FASTA.getBytes(UTF_16LE),
            gzip(GENBANK),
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
}
