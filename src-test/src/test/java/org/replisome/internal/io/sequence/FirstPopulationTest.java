package org.replisome.internal.io.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.BadInputException;
import org.replisome.Letters;

class FirstPopulationTest {
  private static final String ONE = "ATGGCTAGCTTGACCGATCGTACG";
  private static final String TWO = "ATGGCTAGCATGACCGATCGTACG";

  private final List<String> notices = new ArrayList<>();
  private final ReadOptions options = new ReadOptions(1, 4, false, notices::add);

  private static InputStream bytes(String text) {
    String whole = text.replace("ONE", ONE).replace("TWO", TWO).replace('/', '\n');
    return new ByteArrayInputStream(whole.getBytes(StandardCharsets.UTF_8));
  }

  private List<String> read(String text, Abundances.Rule rule, String master, OptionalLong cap)
      throws IOException {
    Reference given = master.isEmpty() ? null : MasterFile.read(bytes(master), "m", null, options);
    long length = given == null ? 0 : given.sequence().length();
    return PopulationFile.read(bytes(text), "s", rule, length, options)
        .alignTo(given, options)
        .founders(cap)
        .stream()
        .map(
            founder ->
                (founder.genome() + "x" + founder.count()).replace(ONE, "ONE").replace(TWO, "TWO"))
        .toList();
  }

  private List<String> read(String text) throws IOException {
    return read(text, Abundances.Rule.AUTO, "", OptionalLong.of(100));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a;size=90;/ONE/>b;size=10;/TWO",
        ">Hpl_0_0001|90|90/ONE/>Hpl_1_0001|10|10/TWO",
        ">Hpl_0_0001|9000|90.00/ONE/>Hpl_1_0001|1000|10.00/TWO",
        ">0_fr_0.9/ONE/>1_fr_1.0E-1/TWO",
        ">HAP0_0.45/ONE/>HAP1_0.05/TWO",
        ">hap_0|posterior=1 ave_reads=235.8/ONE/>hap_1|posterior=0.97 ave_reads=26.2/TWO",
        ">0123456789abcdef0123456789abcdef_90/ONE/>fedcba9876543210fedcba9876543210_10/TWO",
        ">a count=60; x=1;/ONE/>b count=10;/TWO/>c count=30;/ONE",
        ">strain1 freq=90%/ONE/>strain2 freq=10%/TWO",
        ">read0_0.9/ONE/>read1_0.1/TWO",
        "ONE\t90/TWO\t10",
        "     90 ONE/     10 TWO",
        "major,ONE,0.9/minor,TWO,0.1",
        "\"\",\"id\",\"sequence\",\"count\"/\"1\",7,\"ONE\",90/\"2\",8,\"TWO\",10",
        "2 24/a;size=90 ONE/b;size=10 TWO"
      })
  void eachToolsWayToGiveAbundancesIsRead(String text) throws IOException {
    assertThat(read(text)).containsExactly("ONEx90", "TWOx10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">seq_1/ONE/>seq_2/TWO",
        ">MN908947.3/ONE/>MT020880.1/TWO",
        ">hCoV|402125|2019/ONE/>hCoV|402119|2020/TWO",
        ">x|1|1/ONE/>x|2|2/TWO",
        ">reads_7/ONE/>x_fr_2/TWO",
        ">sample1 step=5 distance=0/ONE/>sample2 step=5 distance=1/TWO",
        "ONE/TWO",
        "first ONE/second TWO",
        "1,ONE/2,TWO",
        "2 24/first     ONE/second    TWO",
        "2 24/Homo sap  ATGGCTAGCT/Pan trog  ATGGCTAGCA//TGACCGATCG TACG/TGACCGATCG TACG",
        "2 24/a_long_name_1 ATGGCTAGCT/TGACCGATCGTACG/a_long_name_2 ATGGCTAGCA/TGACCGATCGTACG",
        "CLUSTAL W//a  ONE/b  TWO/   ********* **************"
      })
  void otherNumbersAndOtherLayoutsLeaveOneOrganismARecord(String text) throws IOException {
    assertThat(read(text)).containsExactly("ONEx1", "TWOx1");
  }

  @Test
  void theUserDecidesWhatALastNumberIs() throws IOException {
    String text = ">a_90/ONE/>b_10/TWO";
    assertThat(read(text)).containsExactly("ONEx1", "TWOx1");
    assertThat(notices).singleElement().asString().contains("--abundance last-number");
    assertThat(read(text, Abundances.Rule.LAST_NUMBER, "", OptionalLong.empty()))
        .containsExactly("ONEx90", "TWOx10");
    assertThat(read(">a;size=9/ONE", Abundances.Rule.NONE, "", OptionalLong.empty()))
        .containsExactly("ONEx1");
    assertThatThrownBy(() -> read(">ref/ONE/>0_fr_0.5/TWO"))
        .hasMessageContaining("line 1: this header gives no abundance");
  }

  @Test
  void sharesBecomeCountsByLargestRemainders() throws IOException {
    String text = ">a freq=0.47/AAAA/>b freq=0.16/AAAC/>c freq=0.34/AAAG/>d freq=0.03/AAAT";
    assertThat(read(text, Abundances.Rule.AUTO, "", OptionalLong.of(10)))
        .containsExactly("AAAAx5", "AAACx2", "AAAGx3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">a/AC-TA/>b/ACGT-/>c/-CGAA | '' | ACTAx2 ACAAx1",
        ">a/ACGTA/>b/RYNN?/>c/ACGTC | '' | ACGTAx2 ACGTCx1",
        ">a/NCGTA/>b;size=2/TCGTA/>c/GCGTA | '' | TCGTAx3 GCGTAx1",
        ">a/ACGGTA/>b/AC--TC | >m/AC-GTA | ACGTAx1 ACGTCx1",
        ">a/ACGGTC/>b/AC-GTA/>c/ACGGT- | ACGTA | ACGTCx1 ACGTAx2",
        ">a/AC--A | ACGTA | ACGTAx1",
        ">a/AC-GTA/>b/ACGTC | '' | ACGTAx1 ACGTCx1",
        "ACGTA/CCGTA | ACGTACCGTA | ACGTACCGTAx1"
      })
  void columnsStayAlignedAndWhatIsLeftOpenIsTheMasters(String text, String master, String expected)
      throws IOException {
    assertThat(read(text, Abundances.Rule.AUTO, master, OptionalLong.empty()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aCodeThatRulesTheMastersLetterOutBecomesOneOfItsOwn() throws IOException {
    assertThat(read(">a/AAAAAAAA/>b/YYYYAAAA").get(1)).matches("[CT]{4}AAAAx1");
  }

  @Test
  void aMaskedRecordOfTheOtherStrandIsFilledFromThatStrand() throws IOException {
    String other = Letters.reverseComplement(ONE);
    assertThat(read(">a/ONE/>b/NNNN" + other.substring(4))).containsExactly("ONEx1", other + "x1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ONE;1.900/TWO;10 | line 1: the marks in '1.900'",
        "sequence;freq/ONE;0,9/TWO;0,15 | line 2: the marks in '0,9'",
        "ONE;1 900/TWO;10 | line 1: the marks in '1 900'",
        "ONE/TWO,10 | line 2: this line and the first differ",
        "ONE,NaN/TWO,10 | line 2: this line and the first differ",
        "ONE,90/TWO,10/Total,100 | line 3: this line and the first differ",
        "sequence,count/see note,90/TWO,10/TWO,4 | the line before, 'see note,90', is neither",
        "sequence,count/GATTACAGAT,#SPILL!/GATTACAGAA,10/GATTACAGAC,4 | is neither a sequence with its count",
        "ONE,90,3/TWO,10,7 | several numbers beside the sequence"
      })
  void aListWhoseCountsAreUnclearIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
