package org.replisome.lab.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a figure as SVG and PNG. */
public final class Drawing {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 480;
  private static final int PNG_SCALE = 2;
  private static final String DOUBTFUL = "hollow: doubtful";

  /** The palette of Okabe and Ito, which survives colour blindness; markers differ too. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9, 0x777777, 0x000000
  };

  /** Grey for nothing at all, and then viridis, whose lightness rises evenly. */
  private static final int[] SHADES = {0xE4E4E4, 0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);

  private final XYChart chart;

  public Drawing(Figure figure) {
    chart = curves(figure);
    chart.setTitle(figure.title());
    chart.setXAxisTitle(figure.xTitle());
    chart.setYAxisTitle(figure.yTitle());
  }

  private static void dress(AxesChartStyler styler) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    styler
        .setAxisTitleFont(font.deriveFont(18f))
        .setAxisTickLabelsFont(font)
        .setLocale(Locale.ROOT);
    styler
        .setPlotGridLinesVisible(false)
        .setAxisTicksLineVisible(false)
        .setAxisTicksMarksVisible(true);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setLegendFont(font);
    styler
        .setChartTitleFont(font.deriveFont(18f))
        .setPlotBorderColor(Color.BLACK)
        .setChartPadding(16);
  }

  private static XYChart curves(Figure figure) {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    dress(chart.getStyler());
    chart
        .getStyler()
        .setErrorBarsColorSeriesColor(true)
        .setMarkerSize(figure.markerSize())
        .setPlotContentSize(figure.title().isEmpty() ? 0.95 : 0.9);
    AxisScale x = new AxisScale(figure.points().mapToDouble(Figure.Point::x), figure.logX());
    AxisScale y = new AxisScale(figure.points().mapToDouble(Figure.Point::y), figure.logY());
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(x::label)
        .setyAxisTickLabelsFormattingFunction(y::label);
    chart.getStyler().setXAxisTickMarkSpacingHint(80).setYAxisTickMarkSpacingHint(50);
    chart.getStyler().setYAxisMax(Double.isNaN(figure.top()) ? null : figure.top());
    // XChart puts its ticks on the data if they are evenly spaced, so unseen points break the
    // rhythm.
    addUnseen(chart, x, y);
    int legend = 0;
    List<XYSeries> spacers = new ArrayList<>();
    for (Figure.Series series : figure.allSeries()) {
      if (add(chart, series, x, y) && series.isListed()) {
        legend += series.name().length() + 9;
        spacers.add(addUnseen(chart, x, y));
      }
    }
    if (figure.hasDoubtfulPoints()) {
      legend += DOUBTFUL.length() + 9;
      addKey(chart, DOUBTFUL, new Outline(SeriesMarkers.CIRCLE), Color.BLACK, x);
      spacers.add(addUnseen(chart, x, y));
    }
    boolean fitsBelow = legend <= 92 && figure.title().isEmpty();
    chart
        .getStyler()
        .setLegendPosition(
            fitsBelow ? Styler.LegendPosition.OutsideS : Styler.LegendPosition.OutsideE);
    chart
        .getStyler()
        .setLegendLayout(fitsBelow ? Styler.LegendLayout.Horizontal : Styler.LegendLayout.Vertical);
    chart.getStyler().setLegendVisible(legend > 0).setLegendPadding(6);
    // XChart leaves no gap between the entries of a row, so blank ones stand there.
    for (int i = 0; fitsBelow && i < spacers.size() - 1; i++) {
      spacers.get(i).setShowInLegend(true);
    }
    return chart;
  }

  private static XYSeries addUnseen(XYChart chart, AxisScale x, AxisScale y) {
    XYSeries unseen = chart.addSeries(unused(chart, " "), x.frame(), y.frame());
    unseen.setMarker(SeriesMarkers.NONE).setShowInLegend(false);
    return unseen.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
  }

  /** Returns a name that looks the same, and that no series has yet. */
  private static String unused(XYChart chart, String name) {
    return name.isEmpty() || chart.getSeriesMap().containsKey(name)
        ? unused(chart, name + " ")
        : name;
  }

  /** Adds an entry to the legend alone. */
  private static void addKey(XYChart chart, String name, Marker marker, Color colour, AxisScale x) {
    XYSeries key =
        chart.addSeries(
            unused(chart, name), new double[] {x.frame()[0]}, new double[] {Double.NaN});
    key.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarker(marker)
        .setMarkerColor(colour);
  }

  private static boolean add(XYChart chart, Figure.Series series, AxisScale across, AxisScale up) {
    List<Figure.Point> shown =
        series.points().stream().filter(point -> Double.isFinite(up.place(point.y()))).toList();
    if (shown.isEmpty()) {
      return false;
    }
    boolean cells = series.style() == Figure.Style.CELLS;
    boolean points =
        series.style() == Figure.Style.POINTS || cells || (shown.size() == 1 && series.isListed());
    Color colour =
        new Color(
            cells
                ? SHADES[series.colour()]
                : COLOURS[Math.floorMod(series.colour(), COLOURS.length)]);
    Marker marker =
        cells ? SeriesMarkers.SQUARE : MARKERS.get(Math.floorMod(series.colour(), MARKERS.size()));
    float[] dashes = series.style() == Figure.Style.DASHED ? new float[] {7, 5} : null;
    boolean listed = series.isListed() && !series.name().isEmpty();
    for (boolean doubtful : new boolean[] {false, true}) {
      List<Figure.Point> part =
          shown.stream().filter(point -> point.doubtful() == doubtful).toList();
      if (!part.isEmpty()) {
        XYSeries drawn = addPoints(chart, series.name(), part, across, up);
        drawn.setXYSeriesRenderStyle(
            points ? XYSeries.XYSeriesRenderStyle.Scatter : XYSeries.XYSeriesRenderStyle.Line);
        drawn
            .setMarker(doubtful ? new Outline(marker) : points ? marker : SeriesMarkers.NONE)
            .setMarkerColor(colour);
        drawn
            .setLineColor(colour)
            .setLineStyle(
                new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        if (series.style() == Figure.Style.AREA) {
          drawn
              .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
              .setFillColor(colour);
          drawn.setLineStyle(SeriesLines.NONE);
        }
        drawn.setShowInLegend(listed);
        listed = false;
      }
    }
    return true;
  }

  private static XYSeries addPoints(
      XYChart chart, String name, List<Figure.Point> points, AxisScale across, AxisScale up) {
    double[] x = points.stream().mapToDouble(point -> across.place(point.x())).toArray();
    double[] y = points.stream().mapToDouble(point -> up.place(point.y())).toArray();
    double[] errors =
        points.stream().mapToDouble(point -> up.reach(point.y(), point.error())).toArray();
    return chart.addSeries(
        unused(chart, name),
        x,
        y,
        Arrays.stream(errors).anyMatch(error -> error > 0) ? errors : null);
  }

  public byte[] svg() throws IOException {
    return Svg.of(chart);
  }

  public byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * chart.getWidth(),
            PNG_SCALE * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PNG_SCALE, PNG_SCALE);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    chart.paint(canvas, chart.getWidth(), chart.getHeight());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }
}
