package org.replisome.bench;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.style.Styler;
import org.replisome.bench.Results.Score;

/** Draws a bar chart of each suite, as PNG and SVG. */
final class Charts {
  /** The palette of Okabe and Ito, which survives colour blindness. */
  private static final Color[] COLOURS =
      IntStream.of(0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0xF0E442, 0x999999)
          .mapToObj(Color::new)
          .toArray(Color[]::new);

  private static final Map<String, String> ITEMS =
      Map.of("KernelSuite", "word", "GapSuite", "gap", "SamplerSuite", "draw");

  private Charts() {}

  static void write(Results results, Path folder) throws IOException {
    System.setProperty("java.awt.headless", "true");
    for (Map.Entry<String, List<Score>> suite : group(results.scores(), Score::suite).entrySet()) {
      CategoryChart chart = chart(suite.getKey(), suite.getValue(), results.machine());
      String file = folder.resolve(suite.getKey()).toString();
      BitmapEncoder.saveBitmap(chart, file, BitmapEncoder.BitmapFormat.PNG);
      Files.write(Path.of(file + ".svg"), Svg.of(chart));
    }
  }

  private static CategoryChart chart(String suite, List<Score> scores, Machine machine) {
    CategoryChart chart =
        new CategoryChartBuilder()
            .width(900)
            .height(480)
            .title(suite + " on " + machine.cpu() + ", " + machine.kernels())
            .yAxisTitle("ns a " + ITEMS.getOrDefault(suite, "replication") + " (less is better)")
            .build();
    chart.getStyler().setSeriesColors(COLOURS).setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideE);
    chart.getStyler().setPlotGridVerticalLinesVisible(false).setYAxisMin(0.0);
    Map<String, List<Score>> bySeries = group(scores, Score::series);
    chart.getStyler().setXAxisLabelRotation(scores.size() > 4 * bySeries.size() ? 45 : 0);
    bySeries.forEach(
        (series, bars) ->
            chart.addSeries(
                series,
                bars.stream().map(Score::input).toList(),
                bars.stream().map(Score::ns).toList(),
                bars.stream().map(bar -> Double.isNaN(bar.error()) ? 0 : bar.error()).toList()));
    return chart;
  }

  private static Map<String, List<Score>> group(List<Score> scores, Function<Score, String> key) {
    return scores.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
