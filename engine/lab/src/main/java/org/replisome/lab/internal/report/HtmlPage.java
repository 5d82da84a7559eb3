package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.plot.Drawing;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.population.Engine;

/** One HTML page that holds its figures, as many as it has room for, and writes them beside it. */
public final class HtmlPage {
  private static final String DOUBTFUL =
      " A hollow mark is a value that still drifts, that is over only the runs that reached the event or the steps before a run ended, or whose error bar rests on too few independent values.";
  private static final String UNMARKED =
      " Some cells are doubtful, but too small to be marked; sweep.csv names them.";
  private static final String POOLED =
      " Where points crowd, one mark stands at their mean, and its bar spans their values.";

  /** An SVG of more bytes, which is a fine map's, is shown as its PNG if that is smaller. */
  private static final int LARGE_SVG = 200_000;

  /** A figure that would take the page past this many bytes is shown from its file instead. */
  private static final int ROOM_FOR_FIGURES = 3_500_000;

  private final Folder folder;
  private final Host host;
  private final StringBuilder html = new StringBuilder();
  private boolean canDraw = true;

  public HtmlPage(String title, Folder folder, Host host) {
    this.folder = folder;
    this.host = host;
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    html.append("<meta name=\"viewport\" content=\"width=device-width\">\n");
    element("title", title)
        .html
        .append("<style>\n")
        .append(Bundled.read("report.css"))
        .append("</style>\n");
    element("h1", title);
  }

  /**
   * Returns a pattern for the names of a page and its figures' files, given one for the figures.
   */
  public static String names(String figures) {
    return "report\\.html|(" + figures + ")\\.(svg|pdf|png)";
  }

  /** Adds text, which stays text whatever is in it. */
  public HtmlPage element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public HtmlPage table(Sheet sheet) {
    html.append("<div><table>\n");
    String tag = "th";
    for (List<String> line : sheet.lines()) {
      html.append("<tr>");
      for (String cell : line) {
        element(tag, cell);
      }
      html.append("</tr>\n");
      tag = "td";
    }
    html.append("</table></div>\n");
    return this;
  }

  public HtmlPage parameters(Map<String, ?> values) {
    Sheet sheet = new Sheet();
    values.forEach((name, value) -> sheet.row().put("parameter", name).put("value", shown(value)));
    return element("h2", "Parameters").table(sheet);
  }

  /** A number that was worked out, as ε is from μ, has rounding in its last digits. */
  private static Object shown(Object value) {
    return value instanceof Double number ? Digits.rounded(number, 15) : value;
  }

  /** Adds a figure unless it is empty, and writes its files. */
  public HtmlPage figure(Figure figure, String caption) throws IOException {
    if (!canDraw || figure.isEmpty()) {
      return this;
    }
    Drawing drawing;
    byte[] svg;
    byte[] pdf;
    byte[] png;
    try {
      drawing = new Drawing(figure);
      svg = drawing.svg();
      pdf = drawing.pdf();
      png = drawing.png();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return withoutPlots(e);
    }
    String name = figure.name();
    // A folder that has lost its ledger knows its figures by these stamps.
    String stamps =
        String.join(
            " ", save(name + ".svg", svg), save(name + ".pdf", pdf), save(name + ".png", png));
    html.append("<figure data-files=\"").append(stamps).append("\"><img alt=\"");
    html.append(escaped(figure.description())).append("\" src=\"");
    html.append(source(name, svg, png)).append("\">\n");
    element(
        "figcaption",
        caption
            + (drawing.hasHollowMarks() ? DOUBTFUL : "")
            + (drawing.hasUnmarkedDoubts() ? UNMARKED : "")
            + (drawing.poolsPoints() ? POOLED : "")
            + " (%s.pdf, .svg, .png)".formatted(name));
    html.append("</figure>\n");
    return this;
  }

  private String save(String name, byte[] bytes) throws IOException {
    folder.write(name, out -> out.write(bytes));
    return Folder.receipt(name, bytes);
  }

  private String source(String name, byte[] svg, byte[] png) {
    boolean vector = svg.length <= Math.max(LARGE_SVG, png.length);
    String data = Base64.getEncoder().encodeToString(vector ? svg : png);
    if (html.length() + data.length() > ROOM_FOR_FIGURES) {
      return name + (vector ? ".svg" : ".png");
    }
    return (vector ? "data:image/svg+xml;base64," : "data:image/png;base64,") + data;
  }

  /** A runtime that was cut down shows that as any of several errors, by what is missing. */
  private HtmlPage withoutPlots(Throwable cause) {
    canDraw = false;
    String message =
        "the data are written, but plots could not be drawn (%s). They need Java's module java.desktop."
            .formatted(cause.getClass().getSimpleName());
    host.notice(message);
    return element("p", "Note: " + message);
  }

  public void write() throws IOException {
    element("footer", "Replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    folder.write("report.html", html + "</html>\n");
  }
}
