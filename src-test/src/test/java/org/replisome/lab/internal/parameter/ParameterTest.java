package org.replisome.lab.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.replisome.cli.internal.Console;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.model.Scenario;

class ParameterTest {
  private static Model model(Map<String, String> values) throws IOException {
    return Model.of(values, new Inputs(1, new Console(System.in, System.out, System.err, false)));
  }

  @ParameterizedTest
  @EnumSource(Parameter.class)
  void theKeysThatADeclarationNamesExistAndRivalsNameEachOther(Parameter parameter) {
    Declaration declaration = parameter.declaration();
    List<String> keys = new ArrayList<>(declaration.displacedBy("other"));
    declaration.needed().forEach(keys::addAll);
    assertThat(Stream.of(Parameter.values()).map(Parameter::key)).containsAll(keys);
    assertThat(parameter.rivals()).allMatch(rival -> rival.rivals().contains(parameter));
    assertThat(declaration.commands()).isNotEmpty();
  }

  @Test
  void theDefaultsThatTheHelpStatesAreThoseInForce() throws IOException {
    Model bare = model(Map.of());
    int checked = 0;
    for (Parameter parameter : Parameter.ofScenario()) {
      String stated = parameter.declaration().defaultText().orElse(" ");
      if (!stated.contains(" ") && bare.inForce(parameter) != null) {
        assertThat(model(Map.of(parameter.key(), stated)).identity())
            .as(parameter.key())
            .isEqualTo(bare.identity());
        checked++;
      }
    }
    assertThat(checked).isEqualTo(10);
  }

  @Test
  void aParameterThatIsNotGivenAddsNothingToAStoredRunsKey() throws IOException {
    assertThat(model(Map.of("seed", "1")).identity().lines())
        .containsExactly(
            "alphabet=4",
            "burn_in=500",
            "dt=0.01",
            "epsilon=0.008",
            "k=100.0",
            "landscape=single-peak",
            "length=101",
            "population=10000",
            "repair_fidelity=0.5",
            "replicates=1",
            "replication=semiconservative",
            "scheme=cull",
            "seed=1",
            "steps=1000",
            "stop_when_lost=false");
  }

  @Test
  void theEpochsOfAScheduleShareOneGene() throws IOException {
    String changes =
        IntStream.range(2, 2000)
            .mapToObj(step -> step + ":k=" + step)
            .collect(Collectors.joining("\n"));
    Scenario scenario = model(Map.of("viability-gene", "1-9", "change", changes)).scenario();
    assertThat(scenario.epochs()).hasSize(1999);
    assertThat(scenario.tallies()).hasSize(1);
  }
}
