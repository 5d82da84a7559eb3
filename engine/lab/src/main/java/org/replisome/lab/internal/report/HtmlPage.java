package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.plot.Drawing;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.population.Engine;

/** One HTML page that needs no other file. Its figures are also written beside it. */
public final class HtmlPage {
  private static final String DOUBTFUL =
      " A hollow mark is a value that still drifts, that is over only the runs that reached the event or the steps before a run ended, or whose error bar rests on too few independent values.";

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
    values.forEach((name, value) -> sheet.row().put("parameter", name).put("value", value));
    return element("h2", "Parameters").table(sheet);
  }

  public HtmlPage figure(Figure figure, String caption) throws IOException {
    if (!canDraw || figure.isEmpty()) {
      return this;
    }
    byte[] svg;
    byte[] png;
    try {
      Drawing drawing = new Drawing(figure);
      png = drawing.png();
      svg = drawing.svg();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return withoutPlots(e);
    }
    folder.write(figure.name() + ".svg", out -> out.write(svg));
    folder.write(figure.name() + ".png", out -> out.write(png));
    html.append("<figure><img alt=\"")
        .append(escaped(figure.yTitle() + " against " + figure.xTitle()));
    html.append("\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(svg))
        .append("\">\n");
    element("figcaption", caption + (figure.hasDoubtfulPoints() ? DOUBTFUL : ""))
        .html
        .append("</figure>\n");
    return this;
  }

  /** Missing fonts show as any of several errors, by the JDK and by what is missing. */
  private HtmlPage withoutPlots(Throwable cause) {
    canDraw = false;
    String message =
        "the data are written, but plots could not be drawn (%s). They need Java's module java.desktop, and fonts: install fontconfig, DejaVu and HarfBuzz, as with 'apt install fontconfig fonts-dejavu-core libharfbuzz0b'."
            .formatted(cause.getClass().getSimpleName());
    host.notice(message);
    return element("p", "Note: " + message);
  }

  public void write() throws IOException {
    element("footer", "Replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    folder.write("report.html", html + "</html>\n");
  }
}
