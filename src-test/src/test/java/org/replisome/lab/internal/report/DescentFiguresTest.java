package org.replisome.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.replisome.lab.internal.plot.Figure;

class DescentFiguresTest {
  private static List<String> plotted(int size) {
    return DescentFigures.spectrum(new TreeMap<>(Map.of(16, 3.0, 17, 5.0)), size, 1)
        .sheet()
        .lines()
        .stream()
        .filter(line -> line.get(0).equals(Figure.SIMULATION))
        .map(line -> line.get(2))
        .toList();
  }

  @Test
  void aSmallSampleHasEachCountInItsSpectrumAndALargeOneAveragesNeighbours() {
    assertThat(plotted(20)).hasSize(19).endsWith("3.0", "5.0", "0.0", "0.0");
    assertThat(plotted(21)).contains("4.0").doesNotContain("3.0", "5.0");
  }
}
