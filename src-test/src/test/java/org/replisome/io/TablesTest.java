package org.replisome.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.BadInputException;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

class TablesTest {
  private static final String CLEAN = "distance,rate\n0,2.5\n1,0.125\n2,1\n";

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> forms() {
    Stream<String> texts =
        Stream.of(
            CLEAN,
            CLEAN.strip(),
            CLEAN.replace(",", "   "),
            "#" + CLEAN.replace(',', '\t'),
            "# rate, distance\n" + CLEAN,
            "\"distance\" \"rate\"\n\"1\" 0 2.5\n\"2\" 1 0.125\n\"3\" 2 1\n",
            "\"\",\"distance\",\"rate\"\n\"1\",0,2.5\n\"2\",1,0.125\n\"3\",2,1\n",
            "   distance   rate\n0         0  2.500\n1         1  0.125\n2         2  1.000\n",
            CLEAN.replace(',', '\t').replace("\n", "\r\n"),
            CLEAN.replace(',', ';').replace('.', ',').replace('\n', '\r'),
            "\uFEFFRates, as measured\n,,\n\nNote,RATE , Distance\n\"a, \"\"b\"\"\nc\",1,2\n,,\n# later\n,\"2,5\",0\n,1.25E-1,1.0,,\n");
    return Stream.concat(
        texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(CLEAN.getBytes(StandardCharsets.UTF_16)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyWayOfSavingATableGivesItsRates(byte[] form) throws IOException {
    Landscape landscape = Tables.rates(new ByteArrayInputStream(form), "t");
    assertThat(LongStream.range(0, 4).mapToDouble(landscape::rate))
        .containsExactly(2.5, 0.125, 1.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,2/1,1 | no header line",
        "distance,rate | no rate at distance 0",
        "distance,rate/0,2/2,1 | no rate at distance 1",
        "distance,rate/0,2/0,1 | line 3: the distance 0 has two rates",
        "distance,rate/0,2,5 | line 2: it has more cells than the header",
        "distance,rate/0,NaN | line 2: the rate must be a number",
        "distance,rate/0,\"1,000\"/1,1 | line 2: the mark in '1,000' may be decimal",
        "distance;rate/0;1,000/1;2.5/2;0,5 | line 2: the mark in '1,000' may be decimal",
        "distance,fit/0,1 | has the columns distance, fit, but lacks rate",
        "distance,rate/0,-1 | line 2: the rate must be from 0",
        "distance,rate/0,1/1 | line 3: the rate is missing",
        "distance;rate/1.000;1 | line 2: the distance must be a whole number",
        "distance,rate,rate/0,1,2 | line 1: two columns",
        "distance,rate/0,\"1 | line 2: a quote is never closed"
      })
  void aFaultInRatesIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> Tables.rates(bytes(lines.replace('/', '\n')), "t"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,A,1 | line 2: A site must be from 1",
        "1,N,1 | line 2: the letter must be",
        "1,u,1/1,T,2 | line 3: The letter T at site 1",
        "1,A,1e99 | add up"
      })
  void aFaultInEffectsIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(
            () -> Tables.effects(bytes("site,letter,effect\n" + lines.replace('/', '\n')), "t"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFirstPopulationHasItsCountsAndJoinsWhatIsAlike() throws IOException {
    List<Founder> founders =
        new MasterReader(1, notice -> {})
            .readPopulation(bytes(">a;size=3;\nACGT\n>b\nAAAA\n>c size=2\nacgu"), "s");
    assertThat(founders)
        .extracting(founder -> founder.genome() + "x" + founder.count())
        .containsExactly("ACGTx5", "AAAAx1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">a/ACGT/>b/ACG | s, line 3: this record has 3 bases, but the first has 4",
        ">a;size=0/ACGT | s, line 1: size= must be",
        ">a;size=2.5/ACGT | s, line 1: size= must be",
        ">a/>b/A | s, line 1: this record has no bases",
        ">a/AC/GN | s, line 3: 'N' is an ambiguity code, which --strict refuses",
        ">a/A-C | s, line 2: '-' is a gap"
      })
  void aFaultInAFirstPopulationIsNamedWithItsPlace(String lines, String message) {
    MasterReader reader = new MasterReader(1, notice -> {}).strict();
    assertThatThrownBy(() -> reader.readPopulation(bytes(lines.replace('/', '\n')), "s"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "distance,rate/0,\"1,000\"/1,2.5 | 1000",
        "distance;rate/0;1.000/1;2,5 | 1000",
        "distance;rate/0;1,125/1;2 | 1.125",
        "distance,rate/0,1.125/1,2 | 1.125",
        "distance,rate/0,\"1,234.5\"/1,2 | 1234.5",
        "distance;rate/0;1.234,5/1;2 | 1234.5",
        "distance;rate/0;2.000/1;1.000.000 | 2000",
        "distance;rate/0;1 000/1;2 | 1000",
        "distance;rate/0;1'000/1;2 | 1000"
      })
  void aTablesOtherNumbersShowWhichMarkIsDecimal(String lines, double rate) throws IOException {
    assertThat(Tables.rates(bytes(lines.replace('/', '\n')), "t").rate(0)).isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,letter,effect/\"1,002\",G,-0.5/1002,T,0.25",
        "site,A,C,G,U/1002,0,NA,-0.5,0.25",
        "Mutation\tFitness/A1002G\t-0.5/a1002u\t0.25",
        "variant,effect/g.1002A>G,-0.5/g.1002A>T,0.25",
        "#CHROM POS REF ALT effect/x 1002 A G -0.5/x 1002 A T 0.25"
      })
  void everyShapeOfAnEffectsTableGivesItsEffects(String lines) throws IOException {
    Landscape landscape =
        Landscape.measured(Tables.effects(bytes(lines.replace('/', '\n')), "t"), 1);
    Tally sum = Scenario.builder(1).length(2000).landscape(landscape).build().tallies().get(0);
    assertThat(IntStream.range(0, 4).mapToDouble(letter -> sum.at(1001, letter, 0) * 0x1p-32))
        .containsExactly(0.0, -0.5, 0.25, 0.0);
  }
}
