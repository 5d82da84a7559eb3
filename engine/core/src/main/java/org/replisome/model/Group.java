package org.replisome.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.UserText;
import org.replisome.internal.range.Require;

/** A kind of organism whose share of the population is measured, such as the viable ones. */
public final class Group {
  /** The name by which the masters are followed, although no scenario lists them as a group. */
  public static final String MASTER = "master";

  /**
   * The name of those with an intact viability gene, or with a rate above a level background. With
   * two strands, it is that of the cells at distance 0 that are not damaged.
   */
  public static final String VIABLE = "viable";

  /** The name of those with an intact repair gene. */
  public static final String REPAIRER = "repairer";

  /** The name of the repairers above a level background, measured where repairers are followed. */
  public static final String VIABLE_REPAIRER = "viable_repairer";

  /** With two strands, the name of those with a rate above a level background. */
  public static final String FIT = "fit";

  private final String name;
  private final Predicate<Genotype> members;

  Group(String name, Predicate<Genotype> members) {
    this.name = name;
    this.members = members;
  }

  /** Returns {@code viable}, {@code repairer}, or {@code peak_} and a number from 1. */
  public String name() {
    return name;
  }

  /** Tells whether an organism belongs. */
  public boolean holds(Genotype genotype) {
    return members.test(genotype);
  }

  /**
   * Returns the groups that a scenario measures, each as the first landscape that has it defines
   * it.
   */
  static List<Group> allOf(
      List<Epoch> epochs, @Nullable Gene repairGene, boolean twoStrands, String followed) {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Epoch epoch : epochs) {
      for (Group group : epoch.landscape().groups()) {
        groups.putIfAbsent(group.name(), group);
      }
    }
    if (repairGene != null) {
      groups.put(REPAIRER, new Group(REPAIRER, repairGene::isIntactIn));
    }
    if (twoStrands) {
      groups.put(VIABLE, new Group(VIABLE, cell -> cell.distance() == 0 && !cell.isDamaged()));
    }
    String aboveBackground = twoStrands ? FIT : VIABLE;
    Landscape first = epochs.get(0).landscape();
    Set<String> names = new LinkedHashSet<>(List.of(MASTER));
    if (first.flatFrom() != Long.MAX_VALUE && first.flatFrom() > 0) {
      names.add(aboveBackground);
    }
    names.addAll(groups.keySet());
    Require.that(
        names.contains(followed),
        "--group must be one that this model has (%s), not '%s'."
            .formatted(
                String.join(", ", names).replace('_', '-'),
                UserText.value(followed.replace('_', '-'))));
    // Measuring these costs time, so it is done only where they are followed.
    double background = first.background();
    Predicate<Genotype> viable = genotype -> first.rate(genotype) > background;
    if (followed.equals(aboveBackground)) {
      groups.putIfAbsent(followed, new Group(followed, viable));
    }
    if (followed.equals(REPAIRER) && repairGene != null && !Double.isNaN(background)) {
      groups.put(VIABLE_REPAIRER, new Group(VIABLE_REPAIRER, viable.and(repairGene::isIntactIn)));
    }
    return List.copyOf(groups.values());
  }

  @Override
  public String toString() {
    return name;
  }
}
