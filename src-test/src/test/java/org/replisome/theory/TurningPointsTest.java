package org.replisome.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.model.EngineKind;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;

class TurningPointsTest {
  private static ScenarioBuilder infinite() {
    return Scenario.builder(1).infiniteLength().engine(EngineKind.CLASSES);
  }

  @Test
  void theExtinctionPointIsWhereBirthsJustMakeUpForDeaths() {
    assertThat(Theory.of(infinite().death(0.2).build()).muExtinction())
        .isCloseTo(2 * Math.log(1.6), within(1e-9));
    ScenarioBuilder virus =
        infinite().replication(Replication.CONSERVATIVE).landscape(Landscape.multiplicative(0.2));
    assertThat(Theory.of(virus.death(0.3).build()).muExtinction())
        .isCloseTo(Math.log(0.7 / 0.3), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.005, 0.6})
  void thereIsNoneWhereMutantsPersistOrNothingDoes(double death) {
    assertThat(Theory.of(infinite().death(death).build()).muExtinction()).isNaN();
  }

  /**
   * The finite values are roots of the determinant of the Hamming classes at a mean fitness of 1.
   */
  @Test
  void theVanishingPointHasBackMutation() {
    assertThat(Theory.of(infinite().build()).muVanishing()).isCloseTo(1.366393699, within(1e-8));
    assertThat(Theory.of(Scenario.builder(1).length(100).build()).muVanishing())
        .isCloseTo(1.364957151, within(1e-7));
    Scenario broad = Scenario.builder(1).length(1000).landscape(Landscape.table(10, 10, 1)).build();
    assertThat(Theory.of(broad).muVanishing()).isCloseTo(1.218270910, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"-1, 1.890", "0, 2.784", "1, 5.738"})
  void theDiffusionCurveHasItsKnownValues(double z, double lifetime) {
    assertThat(Diffusion.scaled(z)).isCloseTo(lifetime, within(0.0005));
  }
}
