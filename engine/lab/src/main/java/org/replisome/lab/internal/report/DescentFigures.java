package org.replisome.lab.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.replisome.internal.tree.Forest;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.population.Genealogy;
import org.replisome.population.Lineages;

/**
 * The figures of a sample's descent: its tree, its spectrum, and the lineages that became common.
 */
final class DescentFigures {
  /** A sample is in random order, so its first tips are a sample too. */
  static final int MOST_TIPS = 100;

  private static final int CURVE_POINTS = 100;

  /** A sample of up to this many has every count in its spectrum, on linear axes. */
  private static final int SMALL_SAMPLE = 20;

  /** More tips than this have no room for their names. */
  private static final int MOST_NAMED = 20;

  /** Lineages take the colours that are light enough to fill an area with. */
  private static final int FILLS = 6;

  private DescentFigures() {}

  /** Draws each root's tree as one line, which goes down every branch and back. */
  static Figure tree(Genealogy tree) {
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
    Figure figure = new Figure("tree", Scale.whole("step"), tips(tree, heights)).withYOnTheRight();
    List<Series> lines = new ArrayList<>();
    forest.walk(
        node -> {
          if (shown[node] && parents[node] < 0) {
            lines.add(
                figure
                    .series("", Style.THIN, Figure.BLACK)
                    .listed(false)
                    .add((double) tree.step(node), heights[node]));
          } else if (shown[node]) {
            Series line = lines.get(lines.size() - 1);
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

  private static Scale tips(Genealogy tree, double[] heights) {
    int count = Math.min(MOST_TIPS, tree.sampled());
    String[] names = new String[count];
    for (int tip = 0; tip < count; tip++) {
      names[(int) heights[tip]] =
          count > MOST_NAMED ? "" : "sample" + (tree.placeInSample(tip) + 1);
    }
    return Scale.ofWords(count > MOST_NAMED ? count + " sampled organisms" : "", List.of(names));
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
                    ? tips[0]++
                    : (heights[children[0]] + heights[children[children.length - 1]]) / 2;
          }
        });
    return heights;
  }

  /** High counts have few sites each, so a large sample's are averaged in bins from 16 on. */
  static Figure spectrum(SortedMap<Integer, Double> sites, int size, double theta) {
    String count = "sampled organisms that differ from the master";
    boolean large = size > SMALL_SAMPLE;
    Figure figure =
        large
            ? new Figure("sfs", Scale.logarithmic(count), Scale.logarithmic("sites"))
            : new Figure("sfs", Scale.whole(count), Scale.linear("sites"));
    if (sites.isEmpty()) {
      return figure;
    }
    Series measured = figure.series(Figure.SIMULATION, Style.POINTS, 0);
    for (int first = 1, end; first < size; first = end) {
      end = (int) Math.min(size, (long) first + (large ? Math.max(1, first / 8) : 1));
      double sum =
          sites.subMap(first, end).values().stream().mapToDouble(Double::doubleValue).sum();
      measured.add(Math.sqrt(first * (end - 1.0)), sum / (end - first));
    }
    Series neutral = figure.series("neutral theory, θ / count", Style.LINE, Figure.BLACK);
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double at = StrictMath.pow(size - 1, (double) i / CURVE_POINTS);
      neutral.add(at, theta / at);
    }
    return figure;
  }

  /**
   * Lays each lineage within its parent, with the parent's own members spread evenly around them.
   */
  static Figure muller(Lineages lineages) {
    long[] steps = lineages.steps();
    if (lineages.size() < 2 || steps.length < 2) {
      return new Figure("muller", "step", "");
    }
    Figure figure =
        new Figure(
            "muller",
            Scale.whole("step").between((double) steps[0], (double) steps[steps.length - 1]),
            Scale.linear("share of the population").between(0, 1));
    Forest forest = Forest.of(lineages.size(), lineages::parent);
    double[][] shares =
        IntStream.range(0, lineages.size()).mapToObj(lineages::shares).toArray(double[][]::new);
    double[][] bottoms = new double[shares.length][steps.length];
    int[] colours = colours(lineages, shares);
    for (int lineage = 0; lineage < shares.length; lineage++) {
      int[] children = firstInTheMiddle(forest.childrenOf(lineage));
      for (int i = 0; i < steps.length; i++) {
        stack(children, shares, bottoms, lineage, i);
      }
      Series area = figure.series("in no lineage", Style.AREA, colours[lineage]);
      outline(area.listed(lineage == 0), steps, bottoms[lineage], shares[lineage]);
    }
    return figure;
  }

  /** Gives each lineage the fill that shows least during its life, and never its parent's. */
  private static int[] colours(Lineages lineages, double[][] shares) {
    int[] colours = new int[shares.length];
    colours[0] = Figure.GREY;
    double[][] shown = new double[FILLS][shares[0].length];
    for (int lineage = 1; lineage < shares.length; lineage++) {
      double[] own = shares[lineage];
      int around = colours[lineages.parent(lineage)];
      int fill =
          IntStream.range(0, FILLS)
              .filter(each -> each != around)
              .boxed()
              .min(Comparator.comparingDouble(each -> overlap(shown[each], own)))
              .orElseThrow();
      colours[lineage] = fill;
      for (int i = 0; i < own.length; i++) {
        shown[fill][i] += own[i];
        if (around != Figure.GREY) {
          shown[around][i] -= own[i];
        }
      }
    }
    return colours;
  }

  private static double overlap(double[] shares, double[] others) {
    return IntStream.range(0, shares.length).mapToDouble(i -> Math.min(shares[i], others[i])).sum();
  }

  /** An outline begins just before its lineage and ends just after, or it would trail a line. */
  private static void outline(Series area, long[] steps, double[] bottoms, double[] shares) {
    int[] alive = IntStream.range(0, steps.length).filter(i -> shares[i] > 0).toArray();
    if (alive.length == 0) {
      return;
    }
    int first = Math.max(0, alive[0] - 1);
    int last = Math.min(steps.length - 1, alive[alive.length - 1] + 1);
    for (int i = first; i <= last; i++) {
      area.add((double) steps[i], bottoms[i]);
    }
    for (int i = last; i >= first; i--) {
      area.add((double) steps[i], bottoms[i] + shares[i]);
    }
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
