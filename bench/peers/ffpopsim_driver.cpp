// The race's driver for the FFPopSim library: a clonal population in which each difference costs S.
// Arguments: N L MU S STEPS LOOK SEED, where LOOK is the step at which the observable is taken.
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "ffpopsim_highd.h"

// Given m, FFPopSim picks a share 1 - exp(-m) of the genomes and gives each 1 + Poisson(m)
// mutations. This finds the m that makes mu a genome on average, so that it does no extra work.
static double nominalRate(double mu) {
  double low = 0;
  double high = mu;
  for (int i = 0; i < 60; i++) {
    double middle = (low + high) / 2;
    (-std::expm1(-middle) * (1 + middle) < mu ? low : high) = middle;
  }
  return low;
}

static void evolve(haploid_highd &population, int steps) {
  if (population.evolve(steps) != 0) {
    std::fprintf(stderr, "FFPopSim reported an error\n");
    std::exit(1);
  }
}

static double meanDistance(const haploid_highd &population) {
  double differences = 0;
  double organisms = 0;
  for (const clone_t &clone : population.population) {
    if (clone.clone_size > 0) {
      differences += static_cast<double>(clone.genotype.count()) * clone.clone_size;
      organisms += clone.clone_size;
    }
  }
  return differences / organisms;
}

int main(int argc, char **argv) {
  if (argc != 8) {
    std::fprintf(stderr, "usage: %s N L MU S STEPS LOOK SEED\n", argv[0]);
    return 2;
  }
  int size = std::atoi(argv[1]);
  int length = std::atoi(argv[2]);
  int steps = std::atoi(argv[5]);
  int look = std::atoi(argv[6]);

  haploid_highd population(length, std::atoi(argv[7]));
  population.carrying_capacity = size;
  population.outcrossing_rate = 0;
  population.set_mutation_rate(nominalRate(std::atof(argv[3])) / length);
  // A locus counts as -1 or +1, so a change moves the log fitness by twice its coefficient.
  for (int locus = 0; locus < length; locus++) {
    population.add_fitness_coefficient(std::log1p(-std::atof(argv[4])) / 2, std::vector<int>{locus});
  }
  population.set_wildtype(size);

  evolve(population, look);
  std::printf("observable %.6f\n", meanDistance(population));
  evolve(population, steps - look);
}
