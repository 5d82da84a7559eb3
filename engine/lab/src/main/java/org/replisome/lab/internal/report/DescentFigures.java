package org.replisome.lab.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.replisome.internal.tree.Forest;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.population.Genealogy;
import org.replisome.population.Lineages;

/**
 * The figures of a sample's descent: its tree, its spectrum, and the lineages that became common.
 */
final class DescentFigures {
  /** A sample is in random order, so its first tips are a sample too. */
  static final int MOST_TIPS = 100;

  /** The colours for lineages come before grey, which is for those of no lineage. */
  private static final int GREY = 6;

  private DescentFigures() {}

  /** Draws each root's tree as one line, which goes down every branch and back. */
  static Figure tree(Genealogy tree) {
    Figure figure = new Figure("tree", "step", "sampled organisms");
    int[] parents = new int[tree.size()];
    Arrays.fill(parents, -1);
    boolean[] shown = new boolean[tree.size()];
    for (int tip = 0; tip < Math.min(MOST_TIPS, tree.sampled()); tip++) {
      for (int node = tip; node >= 0 && !shown[node]; node = parents[node]) {
        shown[node] = true;
        parents[node] = tree.parent(node);
      }
    }
    Forest forest = new Forest(parents);
    double[] heights = heights(forest, shown);
    List<Figure.Series> lines = new ArrayList<>();
    forest.walk(
        node -> {
          if (shown[node] && parents[node] < 0) {
            lines.add(
                figure
                    .series("", Style.LINE, 0)
                    .listed(false)
                    .add((double) tree.step(node), heights[node]));
          } else if (shown[node]) {
            Figure.Series line = lines.get(lines.size() - 1);
            line.add((double) tree.step(parents[node]), heights[node])
                .add((double) tree.step(node), heights[node]);
          }
        },
        node -> {
          if (parents[node] >= 0) {
            double step = (double) tree.step(parents[node]);
            lines.get(lines.size() - 1).add(step, heights[node]).add(step, heights[parents[node]]);
          }
        });
    return figure;
  }

  private static double[] heights(Forest forest, boolean[] shown) {
    double[] heights = new double[shown.length];
    int[] tips = {0};
    forest.walk(
        node -> {},
        node -> {
          if (shown[node]) {
            int[] children = forest.childrenOf(node);
            heights[node] =
                children.length == 0
                    ? ++tips[0]
                    : (heights[children[0]] + heights[children[children.length - 1]]) / 2;
          }
        });
    return heights;
  }

  /** High counts have few sites each, so from 16 on they are averaged in bins that widen. */
  static Figure spectrum(SortedMap<Integer, Double> sites, int size, double theta) {
    Figure figure = new Figure("sfs", "sampled organisms that differ from the master", "sites");
    if (sites.isEmpty()) {
      return figure;
    }
    Figure.Series neutral = figure.series("neutral, θ / count", Style.LINE, Figure.BLACK);
    Figure.Series measured = figure.series("simulation", Style.POINTS, 0);
    for (int first = 1, end; first < size; first = end) {
      end = (int) Math.min(size, (long) first + Math.max(1, first / 8));
      double sum =
          sites.subMap(first, end).values().stream().mapToDouble(Double::doubleValue).sum();
      double count = Math.sqrt(first * (end - 1.0));
      measured.add(count, sum / (end - first));
      neutral.add(count, theta / count);
    }
    return figure.logarithmic(size > 20, size > 20);
  }

  /**
   * Lays each lineage within its parent, with the parent's own members spread evenly around them.
   */
  static Figure muller(Lineages lineages) {
    Figure figure = new Figure("muller", "step", "share of the population");
    long[] steps = lineages.steps();
    if (lineages.size() < 2 || steps.length < 2) {
      return figure;
    }
    Forest forest = Forest.of(lineages.size(), lineages::parent);
    double[][] shares =
        IntStream.range(0, lineages.size()).mapToObj(lineages::shares).toArray(double[][]::new);
    double[][] bottoms = new double[shares.length][steps.length];
    int[] colours = new int[shares.length];
    colours[0] = GREY;
    int next = 0;
    for (int lineage = 0; lineage < shares.length; lineage++) {
      int[] children = firstInTheMiddle(forest.childrenOf(lineage));
      for (int child : children) {
        next += next % GREY == colours[lineage] ? 1 : 0;
        colours[child] = next++ % GREY;
      }
      Figure.Series area = figure.series("", Style.AREA, colours[lineage]).listed(false);
      for (int i = 0; i < steps.length; i++) {
        stack(children, shares, bottoms, lineage, i);
        area.add((double) steps[i], bottoms[lineage][i]);
      }
      for (int i = steps.length - 1; i >= 0; i--) {
        area.add((double) steps[i], bottoms[lineage][i] + shares[lineage][i]);
      }
    }
    return figure;
  }

  /** The largest lineage comes first, and a chain of them should not creep to one side. */
  private static int[] firstInTheMiddle(int[] children) {
    int[] placed = new int[children.length];
    for (int i = 0; i < children.length; i++) {
      placed[children.length / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2)] = children[i];
    }
    return placed;
  }

  private static void stack(
      int[] children, double[][] shares, double[][] bottoms, int parent, int at) {
    double own =
        shares[parent][at] - Arrays.stream(children).mapToDouble(child -> shares[child][at]).sum();
    double gap = own / (children.length + 1);
    double height = bottoms[parent][at] + gap;
    for (int child : children) {
      bottoms[child][at] = height;
      height += shares[child][at] + gap;
    }
  }
}
