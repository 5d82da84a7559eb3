package org.replisome.theory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.EffectSum;
import org.replisome.kernel.Kernels;
import org.replisome.model.Genotype;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/** An equation for each strand. A strand's number is its XOR with the master, a digit a site. */
final class AllSequences extends Equations {
  private static final int MOST_BITS = 18;

  private final int length;
  private final int bits;
  private final double[] plain;
  private final double[] repaired;
  private final boolean[] repairs;
  private final Map<String, BitSet> groups = new LinkedHashMap<>();

  AllSequences(Setting setting) {
    super(setting, 1 << (int) (bits(setting) * setting.length()));
    Scenario scenario = setting.scenario();
    length = (int) setting.length();
    bits = bits(setting);
    plain = Molecules.changes(scenario, setting.epsilon());
    repaired = Molecules.changes(scenario, setting.epsilon() * scenario.repairFailure());
    repairs = new boolean[rates.length];
    List<Group> measured = scenario.groups();
    for (int i = 0; i < rates.length; i++) {
      Genotype genotype = new Strands(i);
      rates[i] = setting.landscape().rate(genotype);
      distances[i] = genotype.distance();
      repairs[i] = scenario.repairGene().filter(gene -> gene.isIntactIn(genotype)).isPresent();
      for (Group group : measured) {
        groups.computeIfAbsent(group.name(), name -> new BitSet()).set(i, group.holds(genotype));
      }
    }
  }

  private static int bits(Setting setting) {
    return setting.scenario().alphabet() / 2;
  }

  static boolean fits(Setting setting) {
    long total = bits(setting) * setting.length();
    return total <= MOST_BITS && 5000.0 * (1 << total) <= setting.work();
  }

  /** With two letters a digit is one bit, and stands for the change from A to T. */
  private int changeOf(int digit) {
    return digit << (2 - bits);
  }

  /** Gives half to each master strand: an imbalance between the two would be slow to fade. */
  @Override
  double[] guess() {
    double[] x = start();
    if (setting.daughters() == 2) {
      x[numberOf(setting.scenario().master().reverseComplement(Kernels.scalar()))] += 1;
    }
    return normalise(x);
  }

  @Override
  double[] mutate(double[] parents) {
    if (setting.scenario().repairGene().isEmpty()) {
      return mutateEachSite(parents, plain);
    }
    double[] repairers = new double[parents.length];
    for (int i = 0; i < parents.length; i++) {
      repairers[i] = repairs[i] ? parents[i] : 0;
      parents[i] -= repairers[i];
    }
    double[] daughters = mutateEachSite(parents, plain);
    double[] ofRepairers = mutateEachSite(repairers, repaired);
    Arrays.setAll(daughters, i -> daughters[i] + ofRepairers[i]);
    return daughters;
  }

  private double[] mutateEachSite(double[] parents, double[] changes) {
    double[] from = parents;
    for (int site = 0; site < length; site++) {
      double[] to = new double[from.length];
      for (int digit = 0; digit < 1 << bits; digit++) {
        double probability = changes[changeOf(digit)];
        for (int i = 0, flip = digit << (bits * site); i < from.length; i++) {
          to[i] += probability * from[i ^ flip];
        }
      }
      from = to;
    }
    return from;
  }

  @Override
  double cost() {
    return (double) rates.length * length * (1 << bits);
  }

  @Override
  Solution describe(double[] x, boolean stationary) {
    Map<String, Double> shares = new LinkedHashMap<>();
    groups.forEach(
        (name, members) -> shares.put(name, members.stream().mapToDouble(i -> x[i]).sum()));
    return new Solution(
            Method.ALL_SEQUENCES, meanFitness(x), meanDistance(x), byDistance(x, length), shares)
        .withGenomes(genome -> shareOf(genome, x));
  }

  private double shareOf(Sequence genome, double[] x) {
    Sequence partner = genome.reverseComplement(Kernels.scalar());
    boolean one = setting.daughters() == 1 || partner.equals(genome);
    return shareOfStrand(genome, x) + (one ? 0 : shareOfStrand(partner, x));
  }

  private double shareOfStrand(Sequence strand, double[] x) {
    boolean exists = strand.length() == length && (bits == 2 || strand.usesTwoLetters());
    return exists ? x[numberOf(strand)] : 0;
  }

  private int numberOf(Sequence strand) {
    int number = 0;
    for (int site = 0; site < length; site++) {
      int change = strand.letter(site) ^ setting.scenario().master().letter(site);
      number |= change >> (2 - bits) << (bits * site);
    }
    return number;
  }

  /** A strand and its partner, whose tallies are counted a letter at a time. */
  private final class Strands implements Genotype {
    private static final Tally DIFFERENCES =
        (site, letter, masterLetter) -> letter == masterLetter ? 0 : 1;

    private final Sequence master = setting.scenario().master();
    private final int[] own = new int[length];
    private final int[] partner = setting.daughters() == 2 ? new int[length] : own;

    Strands(int number) {
      for (int site = 0; site < length; site++) {
        own[site] = master.letter(site) ^ changeOf(number >> (bits * site) & ((1 << bits) - 1));
        if (setting.daughters() == 2) {
          partner[length - 1 - site] = own[site] ^ 2;
        }
      }
    }

    private long sum(Tally tally, int[] strand) {
      if (tally instanceof EffectSum effects) {
        return effects.on(master, setting.scenario().seed()).of(site -> strand[(int) site]).value();
      }
      long sum = 0;
      for (long site = Math.max(0, tally.from()); site < Math.min(length, tally.to()); site++) {
        sum += tally.at(site, strand[(int) site], master.letter(site));
      }
      return sum;
    }

    @Override
    public long distance() {
      return least(DIFFERENCES);
    }

    @Override
    public long onNearerStrand(Tally tally) {
      long lead = sum(DIFFERENCES, partner) - sum(DIFFERENCES, own);
      return Math.max(sum(tally, lead >= 0 ? own : partner), sum(tally, lead > 0 ? own : partner));
    }

    @Override
    public long least(Tally tally) {
      return Math.min(sum(tally, own), sum(tally, partner));
    }
  }
}
