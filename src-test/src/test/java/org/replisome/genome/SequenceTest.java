package org.replisome.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.replisome.Letters;
import org.replisome.kernel.Kernels;

class SequenceTest {
  private static final Kernels KERNELS = Kernels.auto();

  @Provide
  Arbitrary<String> strands() {
    return Arbitraries.strings().withChars("ACGT").ofMinLength(1).ofMaxLength(300);
  }

  @Property(seed = "1")
  void packingKeepsTheLettersInEitherCaseAndWithUForT(@ForAll("strands") String strand) {
    Sequence sequence = Sequence.of(strand.replace('T', 'U').toLowerCase(Locale.ROOT));
    assertThat(sequence).hasToString(strand).isEqualTo(Sequence.of(strand));
    assertThat(sequence.toWords()).isEqualTo(Letters.pack(strand));
  }

  @Property(seed = "2")
  void aStrandAndItsPartnerDifferAtANumberOfSitesAsOddAsTheLength(
      @ForAll("strands") String strand) {
    Sequence sequence = Sequence.of(strand);
    Sequence partner = sequence.reverseComplement(KERNELS);
    assertThat(partner).hasToString(Letters.reverseComplement(strand));
    assertThat(sequence.hammingToReverseComplement(partner, KERNELS)).isZero();
    assertThat(sequence.hamming(partner, KERNELS) % 2).isEqualTo(strand.length() % 2);
  }

  @Example
  void theChecksumIsThatOfTheUpperCaseLetters() {
    // From: printf ACGT | md5sum
    assertThat(Sequence.of("acgt").md5()).isEqualTo("f1f8f4bf413b16ad135722aa4591043e");
  }

  @Example
  void aRandomSequenceOfTwoLettersHasBothAndNoOthers() {
    assertThat(Sequence.random(500, 2, new SplittableRandom(1)).toString())
        .matches("[AT]{500}")
        .contains("A", "T");
  }
}
