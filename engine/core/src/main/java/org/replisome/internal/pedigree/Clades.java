package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.NodeKind;

/**
 * The lineages that became common, as the tags show them. A lineage is all who descend from one new
 * genotype; several that the tags cannot tell apart count as one.
 *
 * @param parents the lineage that each lies within, which comes before it; the first is everyone
 * @param tags for each lineage and each of the steps, its tagged members
 */
@SuppressWarnings("ArrayRecordComponent") // Clades are never compared.
public record Clades(long[] steps, int[] parents, long[][] tags) {
  private static final double COMMON = 0.1;
  private static final int MOST = 80;

  private record Clade(int node, long[] tags, long total, long firstTag) {}

  /** Reads the tags of the steps that are multiples of a spacing. */
  static Clades of(Nodes nodes, long spacing) {
    BitSet lines = new BitSet(nodes.size);
    for (int node = 0; node < nodes.size; node++) {
      if (nodes.kind(node) == NodeKind.TAG && nodes.step(node) % spacing == 0) {
        lines.set(node);
      }
    }
    long[] steps = lines.stream().mapToLong(nodes::step).distinct().toArray();
    List<Clade> found = find(nodes, lines, steps);
    long[] everyone = found.remove(found.size() - 1).tags;
    List<Clade> common =
        found.stream()
            .filter(
                clade ->
                    IntStream.range(0, steps.length)
                        .anyMatch(i -> clade.tags[i] >= COMMON * everyone[i]))
            .sorted(
                Comparator.comparingLong((Clade clade) -> -clade.total)
                    .thenComparingLong(Clade::firstTag))
            .limit(MOST)
            .toList();
    int[] owners = new int[nodes.size];
    for (int i = 0; i < common.size(); i++) {
      owners[common.get(i).node] = i + 1;
    }
    int[] parents = new int[common.size() + 1];
    parents[0] = -1;
    for (int node = lines.nextSetBit(1); node > 0; node = lines.nextSetBit(node + 1)) {
      if (owners[node] > 0) {
        parents[owners[node]] = owners[nodes.parent(node)];
      } else {
        owners[node] = owners[nodes.parent(node)];
      }
    }
    long[][] tags =
        Stream.concat(Stream.of(everyone), common.stream().map(Clade::tags)).toArray(long[][]::new);
    return new Clades(steps, parents, tags);
  }

  /**
   * Lists a clade for each different set of tags under a new genotype, and last the set of all. It
   * adds the tags' ancestors to their bits.
   */
  private static List<Clade> find(Nodes nodes, BitSet lines, long[] steps) {
    List<Clade> found = new ArrayList<>();
    Int2ObjectOpenHashMap<Clade> below = new Int2ObjectOpenHashMap<>();
    for (int node = lines.previousSetBit(nodes.size);
        node > 0;
        node = lines.previousSetBit(node - 1)) {
      lines.set(nodes.parent(node));
      Clade own = below.remove(node);
      if (nodes.kind(node) == NodeKind.TAG) {
        long[] tags = new long[steps.length];
        tags[Arrays.binarySearch(steps, nodes.step(node))] = 1;
        own = new Clade(-1, tags, 1, node);
      } else if (own.node < 0 && isLineage(nodes, node)) {
        own = new Clade(node, own.tags, own.total, own.firstTag);
        found.add(own);
      }
      below.merge(nodes.parent(node), own, Clades::join);
    }
    found.add(below.getOrDefault(0, new Clade(-1, new long[0], 0, 0)));
    return found;
  }

  private static boolean isLineage(Nodes nodes, int node) {
    return NodeKind.isNewGenotype(nodes.kind(node))
        && (nodes.kind(node) != NodeKind.FOUNDER || nodes.word(node) >= 0);
  }

  private static Clade join(Clade one, Clade other) {
    long[] tags = one.node < 0 ? one.tags : one.tags.clone();
    for (int i = 0; i < tags.length; i++) {
      tags[i] += other.tags[i];
    }
    return new Clade(-1, tags, one.total + other.total, Math.min(one.firstTag, other.firstTag));
  }

  public void save(DataOutput out) throws IOException {
    EditCodec.writeNumbers(out, steps);
    EditCodec.writeNumbers(out, Arrays.stream(parents).mapToLong(parent -> parent + 1L).toArray());
    for (long[] ofLineage : tags) {
      EditCodec.writeNumbers(out, ofLineage);
    }
  }

  public static Clades restore(DataInput in) throws IOException {
    long[] steps = EditCodec.readNumbers(in);
    int[] parents = Arrays.stream(EditCodec.readNumbers(in)).mapToInt(up -> (int) up - 1).toArray();
    long[][] tags = new long[parents.length][];
    for (int i = 0; i < tags.length; i++) {
      tags[i] = EditCodec.readNumbers(in);
    }
    return new Clades(steps, parents, tags);
  }
}
