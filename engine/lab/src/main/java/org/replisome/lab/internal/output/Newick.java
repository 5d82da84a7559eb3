package org.replisome.lab.internal.output;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.replisome.internal.tree.Forest;
import org.replisome.population.Genealogy;

/** Writes a genealogy as one Newick tree, whose branch lengths are steps. */
public final class Newick {
  /** The name of the node that joins several roots. It stands for no organism. */
  private static final String UNMET = "not_coalesced";

  private Newick() {}

  /** A sampled organism who is an ancestor too becomes a tip on a branch of no length. */
  public static void write(OutputStream bytes, Genealogy tree, IntFunction<String> names) {
    Ascii out = new Ascii(bytes);
    int[] parents = IntStream.range(0, tree.size()).map(tree::parent).toArray();
    boolean[] inner = new boolean[parents.length];
    Arrays.stream(parents).filter(parent -> parent >= 0).forEach(parent -> inner[parent] = true);
    boolean joined = tree.roots().length > 1;
    boolean[] follows = {false};
    out.print(joined ? "(" : "");
    new Forest(parents)
        .walk(
            node -> {
              out.print((follows[0] ? "," : "") + (inner[node] ? "(" : ""));
              follows[0] = node < tree.sampled();
              out.print(follows[0] ? names.apply(node) + (inner[node] ? ":0" : "") : "");
            },
            node -> {
              follows[0] = true;
              out.print(inner[node] ? ")" : "");
              if (parents[node] >= 0 || joined) {
                out.print(
                    ":" + (tree.step(node) - (parents[node] < 0 ? 0 : tree.step(parents[node]))));
              }
            });
    out.print((joined ? ")" + UNMET : "") + ";\n");
  }
}
