package org.replisome.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.cli.Run;

@EnabledIfEnvironmentVariable(named = "REPLISOME_TEST_DATA", matches = ".+")
public class RealGenomesTest {
  private static final String BRIEF = "run --population 10 --steps 1 --mu 0 --seed 1 --json";

  public static Path data(String name) {
    return Path.of(System.getenv("REPLISOME_TEST_DATA"), name);
  }

  @ParameterizedTest
  @CsvSource({
    "phiX174.gbk, 5386, 3332ed720ac7eaa9b3655c06f6b9e196",
    "hiv1.fna, 9181, bbf2c9acba90e37c651795a0ed32ace4",
    "odd/biopython_NC_001802lc.fna, 9181, bbf2c9acba90e37c651795a0ed32ace4",
    "sars2.fasta, 29903, 105c82802b67521950854a851fc6eefd",
    "sars2.gb, 29903, 105c82802b67521950854a851fc6eefd",
    "ecoli.fna.gz, 4641652, 482a2b04485ec8c4b5f4eaba2c2002da"
  })
  void aRealGenomeHasItsKnownLengthAndChecksum(String file, long length, String md5) {
    JsonNode result = Run.of(BRIEF + " --master", data(file)).json();
    assertThat(result.get("length").asLong()).isEqualTo(length);
    assertThat(result.get("master_md5").asText()).isEqualTo(md5);
  }

  static Stream<Path> oddFiles() throws IOException {
    return Files.list(data("odd"));
  }

  @ParameterizedTest
  @MethodSource("oddFiles")
  void anOddFileIsReadUnlessItHoldsNoNucleotides(Path file) {
    Run run = Run.of(BRIEF + " --record all --master", file);
    String name = file.getFileName().toString();
    if (name.matches(".*(\\.pro|f003\\.fa|fa01|NT_019265\\.gb|\\.fx)")) {
      run.isRefusedWith(name);
    } else {
      assertThat(run.json().get("length").asLong()).isPositive();
    }
  }
}
