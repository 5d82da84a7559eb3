package org.replisome.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.model.Scenario;
import org.replisome.theory.Method;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/** {@code replisome theory}: solves the equations of an infinite population. */
final class TheoryCommand {
  private static final double PAPER_MU = 0.808;

  /** The text leaves out classes that hold less. */
  private static final double LEAST_SHOWN = 1e-4;

  private final RunRequest request;
  private final boolean infinite;
  private final Theory theory;
  private final Solution state;
  private final double[] times;
  private final List<Solution> course;

  private TheoryCommand(Settings given, Console console) throws IOException {
    boolean named = given.has(Parameter.SEQUENCE) || given.has(Parameter.MASTER);
    infinite = !named && !given.has(Parameter.LENGTH);
    Settings settings = infinite ? atInfiniteLength(given) : given;
    long seed = settings.count(Parameter.SEED).orElse(0L);
    request = new RunRequest(settings, new Inputs(seed, console));
    Theory chosen = Theory.of(request.scenario);
    chosen = named || settings.has(Parameter.SEED) ? chosen : chosen.forTypicalMaster();
    chosen = infinite ? chosen.atInfiniteLength() : chosen;
    theory = settings.choice(Parameter.METHOD, Method.values()).map(chosen::by).orElse(chosen);
    state = theory.stationary().orElseThrow(this::uncovered);
    times =
        Axis.valuesOf(settings, Parameter.TIMES).stream()
            .mapToDouble(
                time -> Settings.lone(Parameter.TIMES, time).number(Parameter.TIMES).orElseThrow())
            .toArray();
    course =
        times.length == 0
            ? List.of()
            : theory
                .at(times)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "--times would take too long to integrate. Give earlier times, or a lower --k."));
  }

  /** Genes keep their shares of a genome that ends with the last of them. */
  private static Settings atInfiniteLength(Settings given) {
    if (given.has(Parameter.EPSILON)) {
      throw new BadInputException(
          "--epsilon needs a length, and without one L is infinite. Add --length, or use --mu.");
    }
    long length = 0;
    for (Parameter gene : List.of(Parameter.VIABILITY_GENE, Parameter.REPAIR_GENE)) {
      length = given.has(gene) ? Math.max(length, LandscapeKind.gene(given, gene).to()) : length;
    }
    if (given.has(Parameter.PEAK) || given.has(Parameter.EFFECTS)) {
      throw new BadInputException(
          "This landscape depends on the master. Add --sequence or --master.");
    }
    return given
        .with(Parameter.LENGTH, length == 0 ? Sequence.MAX_LENGTH : length)
        .with(Parameter.MU, given.number(Parameter.MU).orElse(PAPER_MU));
  }

  private BadInputException uncovered() {
    return new BadInputException(
        request.settings.has(Parameter.METHOD)
            ? "--method does not fit this model or length. Leave it out."
            : "The theory covers this model only up to 2^18 sequences, as at --length 9. Shorten it, or use 'replisome run'.");
  }

  static void run(Settings settings, Console console) throws IOException {
    TheoryCommand command = new TheoryCommand(settings, console);
    console.out().print(settings.isOn(Parameter.JSON) ? command.json() : command.text());
  }

  private String json() {
    Set<Parameter> model = EnumSet.range(Parameter.LENGTH, Parameter.DEATH);
    model.removeAll(infinite ? List.of(Parameter.LENGTH, Parameter.EPSILON) : List.of());
    Json json =
        new Json()
            .put("method", Parameter.spelling(state.method()))
            .put("length", infinite ? null : request.scenario.length())
            .put("mu_crit", theory.muCrit())
            .put("epsilon_crit", theory.epsilonCrit())
            .put("above_threshold", theory.isAboveThreshold())
            .putAll(Summary.predictions(state));
    if (request.settings.has(Parameter.REPAIR_GENE)) {
      json.put("repair_failure_crit", theory.repairFailureCrit());
    }
    if (times.length > 0) {
      json.put(
          "course",
          IntStream.range(0, times.length)
              .mapToObj(
                  i -> new Json().put("time", times[i]).putAll(Summary.predictions(course.get(i))))
              .toList());
    }
    json.put("parameters", request.inForce(model)).putVersions();
    return json.put("classes", Arrays.stream(state.classes()).boxed().toList()).text();
  }

  private String text() {
    Scenario scenario = request.scenario;
    StringBuilder text = new StringBuilder(request.headline()).append("\nL = ");
    text.append(
        infinite
            ? "infinite"
            : Digits.grouped(scenario.length())
                + ", epsilon = "
                + Digits.rounded(scenario.epsilon(), 6));
    text.append(", mu = ").append(Digits.rounded(scenario.mu(), 6));
    text.append("\n\nStationary state, by ")
        .append(Parameter.spelling(state.method()))
        .append(":\n");
    Summary.predictions(state)
        .forEach(
            (name, value) ->
                text.append(TextSummary.line(TextSummary.title(name), Digits.rounded(value, 8))));
    SortedMap<Long, Double> classes = new TreeMap<>();
    double[] shares = state.classes();
    IntStream.range(0, shares.length)
        .filter(i -> shares[i] >= LEAST_SHOWN)
        .forEach(i -> classes.put((long) i, shares[i]));
    text.append(
        classes.isEmpty() ? "" : TextSummary.line("Hamming classes", TextSummary.classes(classes)));
    text.append(critical("critical mu", theory.muCrit(), infinite ? "" : " at infinite L"));
    text.append(critical("critical epsilon", theory.epsilonCrit(), ", back mutation neglected"));
    text.append(critical("repairers lost at", theory.repairFailureCrit(), " (--repair-failure)"));
    if (theory.isAboveThreshold()) {
      text.append("\nThis is above the error threshold: selection alone cannot keep the master.\n");
    }
    Sheet sheet = new Sheet();
    for (int i = 0; i < times.length; i++) {
      sheet.row().put("time", Digits.rounded(times[i], 8));
      Summary.predictions(course.get(i))
          .forEach((name, value) -> sheet.put(TextSummary.title(name), Digits.rounded(value, 6)));
    }
    return text + (times.length == 0 ? "" : "\nFrom a population of masters:\n" + sheet.text());
  }

  private static String critical(String title, double value, String remark) {
    return Double.isNaN(value) ? "" : TextSummary.line(title, Digits.rounded(value, 8) + remark);
  }
}
