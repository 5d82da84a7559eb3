package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Census;
import org.replisome.population.Execution;

class SimulationTest {
  private static Simulation simulation(ScenarioBuilder model, int threads) {
    return new Simulation(model.build(), Execution.auto().withThreads(threads));
  }

  private static List<Object> figures(Result result) {
    Estimate distance = result.mean(Observable.MEAN_DISTANCE);
    return List.of(
        result.populationDigest(),
        result.replications(),
        distance.mean(),
        distance.stderr(),
        result.diversity().mean(),
        result.step(Event.MASTER_LOST).mean(),
        result.hammingClasses());
  }

  @Test
  void replicatesSideBySideGiveTheResultOfOneAfterAnother() {
    ScenarioBuilder model =
        Scenario.builder(1).population(300).mu(1.1).steps(300).burnIn(5).replicates(40);
    model.stopWhenLost(true);
    assertThat(figures(simulation(model, 7).run())).isEqualTo(figures(simulation(model, 1).run()));
  }

  @Test
  void howARunIsMeasuredDoesNotChangeItsCourse() {
    Result early = simulation(Scenario.builder(1).steps(100).burnIn(0), 2).run();
    Result late = simulation(Scenario.builder(1).steps(100).burnIn(99), 2).run();
    assertThat(early.populationDigest()).isEqualTo(late.populationDigest());
    assertThat(late.hammingClasses().get(0L))
        .isCloseTo(late.mean(Observable.MASTER_FRACTION).mean(), within(1e-12));
  }

  @Test
  void pastTheThresholdTheDistanceDriftsAndBelowItNothingDoes() {
    Result past = simulation(Scenario.builder(1).length(10_000).mu(2), 2).run();
    assertThat(past.isDrifting(Observable.MEAN_DISTANCE)).isTrue();
    assertThat(past.isDrifting(Observable.MASTER_FRACTION)).isFalse();
    Result below = simulation(Scenario.builder(1), 2).run();
    assertThat(below.observables()).noneMatch(below::isDrifting);
  }

  @Test
  void whatAnObserverThrowsEndsAllLanes() {
    Observer failing =
        new Observer() {
          @Override
          public void stepped(int replicate, Census census) {
            if (replicate == 1) {
              throw new IllegalStateException("planted");
            }
          }
        };
    Simulation endless = simulation(Scenario.builder(1).steps(1_000_000_000).replicates(2), 2);
    assertThatThrownBy(() -> endless.run(failing)).hasMessage("planted");
  }

  @Test
  void anInterruptCancelsTheRun() {
    Simulation endless = simulation(Scenario.builder(1).steps(1_000_000_000).replicates(2), 2);
    Thread.currentThread().interrupt();
    assertThatThrownBy(endless::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
