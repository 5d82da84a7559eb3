package org.replisome.internal.step;

import java.io.DataInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/** The engine that counts the masters, and holds a packed row for each mutant. */
public final class OrganismEngine implements PopulationEngine {
  private final Scenario scenario;
  private final Sharding sharding;
  private final RowContext context;
  private final Workspaces workspaces;
  private final Workers workers;
  private @Nullable Founders founders;

  /** Starts the threads. */
  public OrganismEngine(
      Scenario scenario, Layout layout, Sharding sharding, Kernels kernels, int threads) {
    int team = Math.min(threads, sharding.count());
    this.scenario = scenario;
    this.sharding = sharding;
    this.context = RowContext.of(scenario, layout, kernels);
    this.workspaces = new Workspaces(scenario, context, sharding.capacity(), team);
    workspaces.enter(scenario.epochs().get(0));
    this.workers = new Workers(team);
  }

  private OrganismPopulation empty(int replicate) {
    return new OrganismPopulation(scenario, context, sharding, workspaces, workers, replicate);
  }

  @Override
  public OrganismPopulation start(int replicate) {
    OrganismPopulation population = empty(replicate);
    if (scenario.founders().isEmpty()) {
      population.begin(scenario.population(), 0, 0, 0);
    } else {
      founders = founders == null ? new Founders(scenario, context) : founders;
      population.begin(founders.settle(population.rows()), 0, 0, 0);
    }
    return population;
  }

  @Override
  public OrganismPopulation restore(int replicate, DataInput in) throws IOException {
    OrganismPopulation population = empty(replicate);
    population.load(in);
    return population;
  }

  @Override
  public void close() {
    workers.close();
  }
}
