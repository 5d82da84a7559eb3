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

/** The groups that a scenario measures. */
final class Groups {
  private Groups() {}

  /** Returns each as the first landscape that has it defines it. */
  static List<Group> of(List<Epoch> epochs, @Nullable Gene repairGene, String followed) {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Epoch epoch : epochs) {
      for (Group group : epoch.landscape().groups()) {
        groups.putIfAbsent(group.name(), group);
      }
    }
    if (repairGene != null) {
      groups.put(Group.REPAIRER, new Group(Group.REPAIRER, repairGene::isIntactIn));
    }
    Landscape first = epochs.get(0).landscape();
    Set<String> names = new LinkedHashSet<>(List.of(Group.MASTER));
    if (first.flatFrom() != Long.MAX_VALUE && first.flatFrom() > 0) {
      names.add(Group.VIABLE);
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
    if (followed.equals(Group.VIABLE)) {
      groups.putIfAbsent(followed, new Group(followed, viable));
    }
    if (followed.equals(Group.REPAIRER) && repairGene != null && !Double.isNaN(background)) {
      groups.put(
          Group.VIABLE_REPAIRER,
          new Group(Group.VIABLE_REPAIRER, viable.and(repairGene::isIntactIn)));
    }
    return List.copyOf(groups.values());
  }
}
