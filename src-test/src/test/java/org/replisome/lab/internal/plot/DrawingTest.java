package org.replisome.lab.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.replisome.lab.internal.plot.Figure.Style;

class DrawingTest {
  private static final String AWKWARD = "<b>&amp;\") Tj (\\";

  private static BufferedImage pixels(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(new Drawing(figure).png()));
  }

  /** Returns the colours in the middle of a picture, which is well within its frame. */
  private static IntStream middle(BufferedImage image) {
    int width = image.getWidth() / 2;
    int height = image.getHeight() / 2;
    return IntStream.of(image.getRGB(width / 2, height / 3, width, height, null, 0, width))
        .map(pixel -> pixel & 0xFFFFFF);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE", "POINTS"})
  void threeSeriesWithTheSameValuesAreAllSeen(Style style) throws IOException {
    Figure figure = new Figure("f", "x", "y");
    for (int colour = 0; colour < 3; colour++) {
      figure.series("s" + colour, style, colour).add(0, 0).add(1, 1).add(2, 2);
    }
    BufferedImage image = pixels(figure);
    for (int colour : new int[] {0x0072B2, 0xD55E00, 0x009E73}) {
      assertThat(middle(image).filter(pixel -> pixel == colour).count()).isGreaterThan(100);
    }
  }

  @Test
  void aMapOfUnevenCellsHasNoGapsAndAColourBar() throws IOException {
    Figure figure = new Figure("f", "x", "y");
    Cells cells = figure.map(Scale.linear("height"));
    for (double x : new double[] {0, 1, 1.1, 5, 10}) {
      for (double y : new double[] {0, 3, 3.5, 10}) {
        cells.add(x, y, x < 3 ? 100 : 700, false);
      }
    }
    assertThat(middle(pixels(figure)).distinct()).containsExactlyInAnyOrder(0x440154, 0xFDE725);
    assertThat(Pictures.texts(new Drawing(figure).svg())).contains("height", "100", "400", "700");
  }

  @Test
  void theNumbersBesideAnAxisEndAtOneEdge() throws IOException {
    Figure figure = new Figure("f", Scale.ofWords("", List.of("a", "b")), Scale.linear(""));
    figure.series("", Style.POINTS, 0).add(0, -50).add(1, 150);
    assertThat(Pictures.elements(new Drawing(figure).svg(), "text"))
        .filteredOn(text -> text.getTextContent().matches("−?\\d+"))
        .hasSize(5)
        .allMatch(text -> text.getAttribute("text-anchor").equals("end"))
        .extracting(text -> text.getAttribute("transform").split(" ")[0])
        .satisfies(edges -> assertThat(edges.stream().distinct()).hasSize(1));
  }

  private static long strokes(Figure figure, String colour) throws IOException {
    return Pictures.elements(new Drawing(figure).svg(), "path").stream()
        .filter(path -> path.getAttribute("stroke").equals(colour))
        .count();
  }

  @Test
  void aKeyHasTheColourOfItsLinesIfTheyHaveOnlyOne() throws IOException {
    Figure figure = new Figure("f", "x", "y").key("theory", Style.LINE);
    figure.series("", Style.LINE, 0).add(0, 0).add(1, 1);
    assertThat(strokes(figure, "#0072b2")).isEqualTo(2);
    figure.series("", Style.LINE, 1).add(0, 1).add(1, 0);
    assertThat(strokes(figure, "#0072b2")).isEqualTo(1);
  }

  @Test
  void aLineBreaksWhereItHasNoValue() throws IOException {
    Figure figure = new Figure("f", "x", "y");
    figure.series("", Style.LINE, 0).add(0, 0).add(1, 1).add(5, Double.NaN).add(9, 9).add(10, 10);
    assertThat(middle(pixels(figure)).distinct()).containsExactly(0xFFFFFF);
  }

  @Test
  void aLongLineIsThinnedButKeepsASpikeOfOnePoint() throws IOException {
    Figure figure = new Figure("f", "x", "y");
    Series line = figure.series("", Style.LINE, 0);
    IntStream.range(0, 100_000).forEach(i -> line.add(i, i == 54_321 ? 1 : 0));
    assertThat(new Drawing(figure).svg()).hasSizeLessThan(20_000);
    assertThat(middle(pixels(figure)).distinct()).contains(0x0072B2);
  }

  private static Drawing lettered() {
    Figure figure = new Figure("f", Scale.logarithmic("rate μ, εᵣ, θ"), Scale.linear("y"));
    figure.series(AWKWARD, Style.POINTS, 0).add(1e-9, 1).add(1e-6, 2);
    figure.series("中\u0001", Style.LINE, 1).add(1e-9, 2).add(1e-6, 1);
    return new Drawing(figure);
  }

  @Test
  void aUsersTextStaysTextInSvg() throws IOException {
    assertThat(Pictures.texts(lettered().svg())).contains(AWKWARD, "中?", "10−9");
  }

  /** A digit of Helvetica, and so of Liberation Sans, is 0.556 of its size wide. */
  @Test
  void aWordInSvgKeepsItsWidthInAnyTypeface() throws IOException {
    Figure figure = new Figure("f", "x", "y");
    figure.series("0123456789", Style.POINTS, 0).add(0, 0);
    assertThat(Pictures.elements(new Drawing(figure).svg(), "text"))
        .filteredOn(text -> text.getTextContent().equals("0123456789"))
        .singleElement()
        .satisfies(
            text ->
                assertThat(Double.parseDouble(text.getAttribute("textLength")))
                    .isCloseTo(10 * 0.556 * 9, within(0.05)));
  }

  @Test
  void aPdfHasItsLettersEmbeddedNoPixelsAndAlwaysTheSameBytes() throws IOException {
    byte[] pdf = lettered().pdf();
    assertThat(lettered().pdf()).isEqualTo(pdf);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(document).replaceAll("\\s", ""))
          .contains("rateμ,εr,θ", "10−9", AWKWARD.replace(" ", ""), "□?");
      PDResources resources = document.getPage(0).getResources();
      assertThat(resources.getXObjectNames()).isEmpty();
      assertThat(resources.getFont(resources.getFontNames().iterator().next()).isEmbedded())
          .isTrue();
    }
  }
}
