package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.replisome.BadInputException;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.lab.internal.plan.TheoryGrid;
import org.replisome.lab.internal.plan.TheoryPlan;
import org.replisome.lab.internal.plot.Labels;

/** The theory's answers over a grid, as text and JSON. */
public final class TheoryTable {
  private final TheoryGrid grid;
  private final List<TheorySummary> answers = new ArrayList<>();

  /** Solves the equations at each point. */
  public TheoryTable(TheoryGrid grid, Progress progress) {
    this.grid = grid;
    for (TheoryPlan point : grid.points()) {
      try {
        answers.add(new TheorySummary(point));
      } catch (BadInputException e) {
        throw new BadInputException(
            "At " + Labels.of(place(answers.size()), false) + ": " + e.getMessage());
      }
      progress.add(1);
    }
  }

  private Map<String, Object> place(int index) {
    TheoryPlan point = grid.points().get(index);
    Map<String, Object> place = new LinkedHashMap<>();
    for (Axis axis : grid.axes()) {
      place.put(
          axis.field(),
          axis.parameter() == Parameter.LENGTH && point.infinite()
              ? Values.INFINITE
              : Objects.requireNonNullElse(
                  point.model().inForce(axis.parameter()), grid.typed(index, axis)));
    }
    return place;
  }

  public String json() {
    List<Json> points =
        IntStream.range(0, answers.size())
            .mapToObj(i -> answers.get(i).addTo(new Json().putAll(place(i)), false))
            .toList();
    return new Json()
        .put("axes", grid.axes().stream().map(Axis::field).toList())
        .put("points", points)
        .putVersions()
        .text();
  }

  public String text() {
    Sheet states = new Sheet();
    Sheet courses = new Sheet();
    for (int i = 0; i < answers.size(); i++) {
      Map<String, String> place = new LinkedHashMap<>();
      place(i).forEach((field, value) -> place.put(Names.normal(field), TextSummary.cell(value)));
      answers.get(i).addState(states.row().putAll(place));
      answers.get(i).addCourse(courses, place);
    }
    String course =
        grid.points().get(0).times().isEmpty()
            ? ""
            : "\nFrom a population of masters, in continuous time, or under wright-fisher by generations:\n"
                + courses.text();
    return sharedSetting() + "\n\nStationary states:\n" + states.text() + course;
  }

  /** Returns the parts of the model's description that all points have in common. */
  private String sharedSetting() {
    List<String> shared = new ArrayList<>(partsOf(answers.get(0)));
    answers.forEach(answer -> shared.retainAll(partsOf(answer)));
    return String.join(", ", shared);
  }

  private static List<String> partsOf(TheorySummary answer) {
    return List.of(answer.setting().split(", |\n", -1));
  }
}
