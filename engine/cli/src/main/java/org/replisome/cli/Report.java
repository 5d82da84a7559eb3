package org.replisome.cli;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.replisome.population.Engine;

/** One HTML page that needs no other file. Its figures are also written beside it. */
final class Report {
  private final Folder folder;
  private final Console console;
  private final StringBuilder html = new StringBuilder();
  private boolean canDraw = true;

  Report(String title, Folder folder, Console console) {
    this.folder = folder;
    this.console = console;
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
  Report element(String tag, String text) {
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

  Report table(Sheet sheet) {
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

  Report parameters(Map<String, ?> values) {
    Sheet sheet = new Sheet();
    values.forEach((name, value) -> sheet.row().put("parameter", name).put("value", value));
    return element("h2", "Parameters").table(sheet);
  }

  Report figure(Figure figure, String caption) throws IOException {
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
    folder.write(figure.name + ".svg", out -> out.write(svg));
    folder.write(figure.name + ".png", out -> out.write(png));
    html.append("<figure><img alt=\"").append(escaped(figure.yTitle + " against " + figure.xTitle));
    html.append("\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(svg))
        .append("\">\n");
    element("figcaption", caption).html.append("</figure>\n");
    return this;
  }

  /** Missing fonts show as any of several errors, by the JDK and by what is missing. */
  private Report withoutPlots(Throwable cause) {
    canDraw = false;
    String message =
        "the data are written, but plots could not be drawn (%s). They need Java's module java.desktop, and fonts: install fontconfig, DejaVu and HarfBuzz, as with 'apt install fontconfig fonts-dejavu-core libharfbuzz0b'."
            .formatted(cause.getClass().getSimpleName());
    console.notice(message);
    return element("p", "Note: " + message);
  }

  void write() throws IOException {
    element("footer", "Replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    folder.write("report.html", html + "</html>\n");
  }
}
