package org.replisome.lab.internal.parameter;

import static org.replisome.lab.internal.parameter.Declaration.declare;
import static org.replisome.lab.internal.parameter.ValueType.COUNT;
import static org.replisome.lab.internal.parameter.ValueType.LIST;
import static org.replisome.lab.internal.parameter.ValueType.NUMBER;
import static org.replisome.lab.internal.parameter.ValueType.NUMBERS;
import static org.replisome.lab.internal.parameter.ValueType.PATH;
import static org.replisome.lab.internal.parameter.ValueType.SWITCH;
import static org.replisome.lab.internal.parameter.ValueType.TEXT;
import static org.replisome.lab.internal.parameter.ValueType.WORD;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.replisome.BadInputException;
import org.replisome.cell.Segregation;
import org.replisome.internal.range.Range;
import org.replisome.lab.internal.format.Names;
import org.replisome.model.EngineKind;
import org.replisome.model.Replication;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/**
 * The parameters. Each one's flag, profile key, sweep axis, help and line in the result come from
 * its declaration here. The order is only that in which help and results list them.
 */
@SuppressWarnings("ImmutableEnumChecker") // A declaration does not change once it is made.
public enum Parameter {
  LENGTH(
      declare(
              Topic.MASTER,
              COUNT,
              "L",
              "Draw a random master of L bases, up to 2^32; or 'infinite', for classes")
          .within(Range.LENGTH)
          .byDefault("101")
          .helpIn(Command.THEORY, "Take a master of L bases, up to 2^32 (default: infinite)")
          .helpIn(Command.THRESHOLD, "Search at this one length, in place of --lengths")
          .rivals("sequence", "master")
          .displaces(value -> List.of("record", "lengths"))
          .sets(ModelReader::setLength)
          .alwaysShown(ModelReader::length)),
  SEQUENCE(
      declare(Topic.MASTER, TEXT, "ACGT", "Use these letters as the master")
          .rivals("length", "master")
          .displaces(value -> List.of("record", "lengths"))
          .notInKey()),
  MASTER(
      declare(
              Topic.MASTER,
              PATH,
              "FILE",
              "Read the master from FASTA, GenBank or EMBL, plain or packed; - is standard input")
          .rivals("length", "sequence")
          .displaces(value -> List.of("record", "lengths"))),
  RECORD(
      declare(Topic.MASTER, TEXT, "NAME", "Choose a record of the master's file; 'all' joins them")
          .needs("master")
          .notInKey()),
  STRICT(
      declare(Topic.MASTER, SWITCH, "", "Refuse ambiguity codes and gaps in sequence files")
          .needs("master", "start", "peak")
          .notInKey()),
  ALPHABET(
      declare(Topic.MASTER, COUNT, "4|2", "Use four letters, or only A and T")
          .within(Range.ALPHABET)
          .byDefault("4")
          .setsCount(ScenarioBuilder::alphabet)
          .alwaysShown(model -> model.scenario().alphabet())),
  EPSILON(
      declare(Topic.REPLICATION, NUMBER, "E", "Make a mismatch at each base with probability E")
          .within(Range.PROBABILITY)
          .byDefault("0.008")
          .helpIn(
              Command.THEORY,
              "Make a mismatch at each base with probability E; it needs a finite length (default: 0.008 there)")
          .helpIn(
              Command.THRESHOLD,
              "Fix the error rate a base, to search along --repair-failure instead")
          .rivals("mu")
          .setsNumber(ScenarioBuilder::epsilon)
          .changes(
              (builder, step, self, text) -> builder.epsilonFrom(step, Values.number(self, text)))
          .alwaysShown(ModelReader::epsilon)),
  MU(
      declare(
              Topic.REPLICATION,
              NUMBER,
              "M",
              "Make M mismatches a new strand on average, so that E = M / L")
          .rivals("epsilon")
          .helpIn(
              Command.THEORY,
              "Make M mismatches a new strand on average (default: 0.808 at infinite length)")
          .helpIn(
              Command.THRESHOLD,
              "Fix the error rate a strand, to search along --repair-failure instead")
          .setsNumber(ScenarioBuilder::mu)
          .changes((builder, step, self, text) -> builder.muFrom(step, Values.number(self, text)))
          .alwaysShown(ModelReader::mu)
          .notInKey()),
  TRANSITION_RATIO(
      declare(
              Topic.REPLICATION,
              NUMBER,
              "R",
              "Make R transitions for each transversion; 0.5 is no bias")
          .within(Range.TRANSITION_RATIO)
          .byDefault("0.5")
          .setsNumber(ScenarioBuilder::transitionRatio)),
  REPLICATION(
      declare(Topic.REPLICATION, WORD, "KIND", "semiconservative or conservative")
          .byDefault("semiconservative")
          .displaces(value -> value.equals("conservative") ? List.of("repair-fidelity") : List.of())
          .setsChoice(Replication.values(), ScenarioBuilder::replication)
          .alwaysShown(model -> Names.word(model.scenario().replication()))),
  REPAIR_FIDELITY(
      declare(
              Topic.REPLICATION,
              NUMBER,
              "P",
              "Let repair keep the old strand's letter with probability P")
          .within(Range.PROBABILITY)
          .byDefault("0.5")
          .setsNumber(ScenarioBuilder::repairFidelity)
          .alwaysShown(
              model ->
                  model.scenario().replication() == Replication.SEMICONSERVATIVE
                      ? model.scenario().repairFidelity()
                      : null)),
  SCHEME(
      declare(
              Topic.STEP,
              WORD,
              "KIND",
              "cull; wright-fisher, which implies conservative; or stem-cell, which keeps one daughter")
          .byDefault("cull")
          .displaces(
              value ->
                  value.equals("wright-fisher")
                      ? List.of("dt", "repair-fidelity", "death")
                      : List.of())
          .setsChoice(SchemeKind.values(), (builder, kind) -> kind.setIn(builder))
          .alwaysShown(model -> Names.word(SchemeKind.of(model.scenario())))),
  LANDSCAPE(
      declare(
              Topic.LANDSCAPE,
              WORD,
              "KIND",
              "single-peak, multiplicative, neutral, epistatic, truncation, table, peaks, measured or additive")
          .byDefault("the one that the other flags imply, else single-peak")
          .displaces(LandscapeKind::keysForeignTo)
          .changesTheLandscape()
          .alwaysShown(model -> Names.word(model.landscapeKind()))),
  K(
      declare(
              Topic.LANDSCAPE,
              NUMBER,
              "K",
              "On the single peak, the master's rate; all others have 1")
          .within(Range.PEAK_RATE)
          .byDefault("100")
          .changesTheLandscape()
          .inHeadline()
          .alwaysShown(model -> model.ofLandscape("k"))),
  S(
      declare(
              Topic.LANDSCAPE,
              NUMBER,
              "S",
              "On the multiplicative landscape, the rate is (1 - S)^distance")
          .within(Range.COST)
          .changesTheLandscape()
          .inHeadline()),
  EPISTASIS(
      declare(
              Topic.LANDSCAPE,
              NUMBER,
              "B",
              "On the epistatic landscape, the rate is (1 - S)^(distance^B)")
          .within(Range.EPISTASIS)
          .changesTheLandscape()
          .inHeadline()),
  TOLERANCE(
      declare(
              Topic.LANDSCAPE,
              COUNT,
              "D",
              "Under truncation, the rate is 1 up to distance D, and 0 beyond")
          .within(Range.DISTANCE)
          .changesTheLandscape()
          .inHeadline()),
  RATES(
      declare(
              Topic.LANDSCAPE,
              PATH,
              "FILE",
              "Read the rate at each distance from a table: distance, rate")
          .inHeadline()),
  PEAK(
      declare(
          Topic.LANDSCAPE,
          LIST,
          "SEQ:K:D",
          "Give the rate K within distance D of SEQ: letters, a file or 'master'. Repeatable")),
  EFFECTS(
      declare(
              Topic.LANDSCAPE,
              PATH,
              "FILE",
              "Read each letter's effect on the rate from a table: site, letter, effect")
          .inHeadline()),
  DFE(
      declare(
              Topic.LANDSCAPE,
              LIST,
              "SHARE:LAW",
              "Give a share of all changes effects on the log rate: fixed:E, exponential:MEAN, gamma:MEAN:SHAPE or lethal. Repeatable")
          .inHeadline()),
  AMINO_EFFECTS(
      declare(
              Topic.LANDSCAPE,
              LIST,
              "FILE",
              "Read each amino acid's effect on the rate from a table: site, amino_acid, effect. Repeatable")
          .inHeadline()),
  CDS(
      declare(
              Topic.LANDSCAPE,
              LIST,
              "RANGE",
              "Lay that table on sites A-B, a GenBank location, or the master's gene of this name. Repeatable")
          .byDefault("the genes that the table names")
          .needs("amino-effects")
          .inHeadline()),
  EFFECT_COLUMN(
      declare(Topic.LANDSCAPE, TEXT, "NAME", "Take the amino acids' effects from this column")
          .needs("amino-effects")
          .inHeadline()),
  EFFECT_SCALE(
      declare(
              Topic.LANDSCAPE,
              WORD,
              "KIND",
              "The tables' effects are log rates (log) or rates (ratio), relative to the master's")
          .byDefault("log")
          .inHeadline()
          .notInKey()),
  SCALE(
      declare(Topic.LANDSCAPE, NUMBER, "C", "Multiply the tables' effects on the log rate by C")
          .within(Range.SCALE)
          .byDefault("1")
          .changesTheLandscape()
          .inHeadline()
          .alwaysShown(model -> model.ofLandscape("scale"))),
  VIABILITY_GENE(
      declare(
              Topic.LANDSCAPE,
              TEXT,
              "A-B",
              "Give the rate K wherever sites A to B are intact on either strand")
          .inHeadline()),
  REPAIR_GENE(
      declare(
              Topic.REPLICATION,
              TEXT,
              "A-B",
              "Let a parent repair errors while sites A to B are intact on either strand")
          .needs("repair-failure")
          .inHeadline()),
  REPAIR_FAILURE(
      declare(Topic.REPLICATION, NUMBER, "P", "Let such a parent err at P times the error rate")
          .within(Range.PROBABILITY)
          .needs("repair-gene")
          .inHeadline()),
  DT(
      declare(Topic.STEP, NUMBER, "DT", "Let an organism replicate with probability rate * DT")
          .byDefault("1 / greatest rate")
          .setsNumber(ScenarioBuilder::dt)
          .alwaysShown(
              model ->
                  model.scenario().scheme() == Scheme.CULL
                          && !model.scenario().dtFollowsThePopulation()
                      ? model.scenario().dt()
                      : null)),
  DEATH(
      declare(Topic.STEP, NUMBER, "P", "Let each organism die with probability P in each step")
          .within(Range.PROBABILITY)
          .byDefault("0")
          .setsNumber(ScenarioBuilder::death)
          .changes(
              (builder, step, self, text) -> builder.deathFrom(step, Values.number(self, text)))
          .inHeadline()),
  CHROMOSOMES(
      declare(
              Topic.TWO_STRANDS,
              COUNT,
              "COUNT",
              "Cut the master into up to 64 equal chromosomes; or 'records', for those of its file")
          .within(Range.CHROMOSOMES)
          .orWord("records")
          .byDefault("1")
          .setsCount(ScenarioBuilder::chromosomes)
          .inHeadline()),
  LESION_REPAIR(
      declare(
              Topic.TWO_STRANDS,
              NUMBER,
              "P",
              "Repair a mismatch with probability P; else it stays a lesion, at which the strands do not pair")
          .within(Range.PROBABILITY)
          .byDefault("1")
          .setsNumber(ScenarioBuilder::lesionRepair)
          .inHeadline()),
  LESIONS_TOLERATED(
      declare(
              Topic.TWO_STRANDS,
              COUNT,
              "COUNT",
              "Give a cell with more lesions than this in any chromosome the rate of distance L")
          .within(Range.DISTANCE)
          .orWord("any")
          .byDefault("any")
          .setsCount(ScenarioBuilder::lesionsTolerated)
          .inHeadline()),
  SEGREGATION(
      declare(
              Topic.TWO_STRANDS,
              WORD,
              "KIND",
              "random, or immortal: one daughter gets all the older strands")
          .byDefault("random")
          .setsChoice(Segregation.values(), ScenarioBuilder::segregation)
          .inHeadline()),
  POPULATION(
      declare(Topic.COURSE, COUNT, "N", "Cap the population at N, and start with N masters")
          .within(Range.POPULATION)
          .byDefault("1e4")
          .helpIn(
              Command.THRESHOLD,
              "Fix the population at N (default: chosen by the search, but 1e4 for loss)")
          .displaces(value -> List.of("populations"))
          .setsCount(ScenarioBuilder::population)
          .changes(
              (builder, step, self, text) -> builder.populationFrom(step, Values.count(self, text)))
          .alwaysShown(model -> model.scenario().populationSize())),
  ENGINE(
      declare(
              Topic.COURSE,
              WORD,
              "KIND",
              "auto, organisms, clones or classes; the law is the same, but not a seed's run")
          .byDefault("auto")
          .setsChoice(EngineKind.values(), ScenarioBuilder::engine)
          .alwaysShown(
              model ->
                  model.scenario().engine() == EngineKind.AUTO
                      ? null
                      : Names.word(model.scenario().engine()))),
  SKIP_DISTANCES(
      declare(
              Topic.COURSE,
              SWITCH,
              "",
              "With classes, follow only what selection sees: quicker, but with no distances")
          .notIn(Command.THRESHOLD)
          .sets((builder, self, text) -> builder.skipDistances(Values.isOn(self, text)))),
  START(
      declare(
              Topic.COURSE,
              PATH,
              "FILE",
              "Start with the sequences of a file, which may be aligned and have abundances")
          .displaces(value -> List.of("start-size"))),
  START_SIZE(
      declare(Topic.COURSE, COUNT, "COUNT", "Start with this many masters, in place of N")
          .within(Range.POPULATION)
          .displaces(value -> List.of("start", "abundance"))
          .setsCount(ScenarioBuilder::startSize)),
  ABUNDANCE(
      declare(
              Topic.COURSE,
              WORD,
              "KIND",
              "How its headers give counts or shares: auto, none or last-number")
          .byDefault("auto")
          .needs("start")
          .notInKey()),
  CHANGE(
      declare(
              Topic.COURSE,
              LIST,
              "STEP:KEY=V",
              "From STEP on, change the error rate, the landscape, N or the death. Repeatable")
          .notIn(Command.THRESHOLD)),
  PERIOD(
      declare(
              Topic.COURSE,
              COUNT,
              "T",
              "Repeat the conditions of steps 1 to T, with their changes, for ever")
          .within(Range.STEPS)
          .needs("change")
          .notIn(Command.THRESHOLD)
          .setsCount(ScenarioBuilder::period)
          .inHeadline()),
  TRANSFER(
      declare(
              Topic.COURSE,
              COUNT,
              "SIZE",
              "After each step that ends with N organisms, keep SIZE of them at random")
          .within(Range.POPULATION)
          .setsCount(ScenarioBuilder::transfer)
          .inHeadline()),
  TRANSFER_EVERY(
      declare(Topic.COURSE, COUNT, "T", "Make that transfer after every T-th step instead")
          .within(Range.STEPS)
          .needs("transfer")
          .setsCount(ScenarioBuilder::transferEvery)
          .inHeadline()),
  STEPS(
      declare(Topic.COURSE, COUNT, "T", "Run T steps in all")
          .within(Range.STEPS)
          .byDefault("1000")
          .helpIn(
              Command.THRESHOLD,
              "Let a run take at most T steps (default: 2^20); for loss, the step by which half of the runs lose the group (default: 1000)")
          .helpIn(Command.RESUME, "Run T steps in all (default: as many as the run was given)")
          .alsoIn(Command.RESUME)
          .setsCount(ScenarioBuilder::steps)
          .alwaysShown(model -> model.scenario().steps())),
  BURN_IN(
      declare(Topic.COURSE, COUNT, "B", "Take means over steps B + 1 to T; or 'all-but-last'")
          .orWord("all-but-last")
          .byDefault("T / 2")
          .notIn(Command.THRESHOLD)
          .setsCount(ScenarioBuilder::burnIn)
          .alwaysShown(model -> model.scenario().burnIn())),
  REPLICATES(
      declare(Topic.COURSE, COUNT, "R", "Make R independent runs")
          .within(Range.REPLICATES)
          .byDefault("1")
          .notIn(Command.THRESHOLD)
          .setsCount(ScenarioBuilder::replicates)
          .alwaysShown(model -> model.scenario().replicates())),
  GROUP(
      declare(
              Topic.COURSE,
              WORD,
              "NAME",
              "Follow the loss of master, viable, repairer, or peak-1 and so on")
          .byDefault("master")
          .helpIn(
              Command.THRESHOLD,
              "Seek the loss of master, viable, repairer, or peak-1 and so on (default: the one that the landscape favours)")
          .sets((builder, self, text) -> builder.follow(Names.normal(text).replace('-', '_')))
          .alwaysShown(ModelReader::group)),
  STOP_WHEN_LOST(
      declare(Topic.COURSE, SWITCH, "", "End each run at its first step with none of that group")
          .notIn(Command.THRESHOLD)
          .sets((builder, self, text) -> builder.stopWhenLost(Values.isOn(self, text)))
          .alwaysShown(model -> model.scenario().stopWhenLost())),
  SEED(
      declare(Topic.SEED, COUNT, "SEED", "Seed all randomness")
          .byDefault("drawn from system entropy, and reported")
          .helpIn(
              Command.THEORY,
              "With --length, take the master that run draws from this seed (default: a typical one)")),
  THREADS(
      declare(Topic.EXECUTION, COUNT, "COUNT", "Use this many threads; the result is the same")
          .within(Range.THREADS)
          .byDefault("all cores")
          .alsoIn(Command.PAPER, Command.RESUME)
          .alwaysShown(model -> model.execution().threads())),
  KERNELS(
      declare(Topic.EXECUTION, WORD, "KIND", "auto, vector or scalar; the result is the same")
          .byDefault("auto")
          .alsoIn(Command.RESUME)
          .alwaysShown(model -> model.wordOrDefault("kernels"))),
  STORE(
      declare(Topic.EXECUTION, WORD, "KIND", "auto, flat or shared; the result is the same")
          .byDefault("auto")
          .alwaysShown(model -> model.wordOrDefault("store"))),
  SAMPLE(
      declare(
              Topic.SAMPLES,
              COUNT,
              "COUNT",
              "Measure the diversity of this many genomes of each run's last step; a run writes the first's to DIR/sample.fasta")
          .byDefault("0")
          .alsoIn(Command.SWEEP)),
  TREE(
      declare(
              Topic.SAMPLES,
              SWITCH,
              "",
              "Trace the sample's genealogy; a run writes it to DIR/sample.nwk and DIR/sample.trees")
          .needs("sample")
          .alsoIn(Command.SWEEP)),
  FIXATIONS(
      declare(
              Topic.SAMPLES,
              SWITCH,
              "",
              "Count the mutations that fix; a run lists them in DIR/fixations.csv")
          .alsoIn(Command.SWEEP)),
  SAMPLE_FORMAT(
      declare(
              Topic.SAMPLES,
              WORD,
              "KIND",
              "fasta, vcf or both; or strands, for FASTA with both strands of each chromosome")
          .byDefault("fasta")
          .needs("out")
          .needs("sample")),
  FREQUENCIES(
      declare(
              Topic.SAMPLES,
              SWITCH,
              "",
              "Write the letters' shares at each varying site to DIR/frequencies.csv")
          .needs("out")),
  SAMPLE_AT(
      declare(
              Topic.SAMPLES,
              NUMBERS,
              "STEPS",
              "Write the sample and the frequencies at these steps too, as in 100,200")
          .needs("out")
          .needs("sample", "frequencies")),
  SAMPLE_REPLICATES(
      declare(
              Topic.SAMPLES,
              NUMBERS,
              "RUNS",
              "Write the sample's files of these runs too, to DIR/replicate-R: all, or as in 2,5")
          .needs("out")
          .needs("sample", "frequencies")),
  WRITE_MASTER(
      declare(
              Topic.SAMPLES,
              SWITCH,
              "",
              "Write the master, the reference of the VCF, to DIR/master.fasta")
          .needs("out")),
  CHECKPOINT_EVERY(
      declare(
              Topic.CHECKPOINT,
              TEXT,
              "WHEN",
              "Save the run after so many steps, or a time such as 30s or 2h; or never")
          .byDefault("10m")
          .helpIn(
              Command.RESUME,
              "Save the run after so many steps, or a time such as 30s or 2h (default: as the run was given)")
          .needs("out")),
  VARY(
      declare(
              Topic.STUDY,
              LIST,
              "KEY=VALUES",
              "Vary a parameter over a list (1,2,5), steps (0.1:1.5:0.1) or factors (1e2:1e6:x10). Repeatable")
          .alsoIn(Command.SWEEP, Command.THEORY)),
  PART(
      declare(Topic.EFFORT, TEXT, "I/N", "Run only the I-th of N shares of the grid")
          .byDefault("1/1")
          .alsoIn(Command.SWEEP)
          .notIn(Command.THRESHOLD)),
  LENGTHS(
      declare(Topic.STUDY, NUMBERS, "L,L,...", "Find the threshold at these lengths")
          .byDefault("1e2,1e4,1e6")
          .helpIn(
              Command.THRESHOLD,
              "Find the threshold at these lengths (default: 1e2,1e4,1e6; for scaling, 1e6, or infinite with classes)")
          .displaces(value -> List.of("length", "sequence", "master", "record"))),
  POPULATIONS(
      declare(Topic.STUDY, NUMBERS, "N,N,...", "Find it at each of these populations")
          .displaces(value -> List.of("population"))),
  DEFINITION(
      declare(
              Topic.STUDY,
              WORD,
              "KIND",
              "vanishing: the group's share falls to 0; loss: half of the runs lose it by step T; extinction: births fall short of deaths; or scaling: from its lifetimes at --populations")
          .byDefault("vanishing")),
  CROSS_CHECK(
      declare(
              Topic.STUDY,
              NUMBER,
              "P",
              "Repeat each search of classes with organisms, to the precision P")
          .within(Range.PRECISION)),
  PRECISION(
      declare(
              Topic.EFFORT,
              NUMBER,
              "P",
              "Stop when half of the confidence interval is P times the value")
          .within(Range.PRECISION)
          .byDefault("0.01")),
  BUDGET(
      declare(Topic.EFFORT, NUMBER, "COUNT", "Spend at most this many replications on one value")
          .within(Range.POSITIVE)
          .byDefault("1e11")),
  METHOD(
      declare(
              Topic.THEORY,
              WORD,
              "KIND",
              "strand-classes, hamming-classes, all-sequences, gene-classes or lesion-classes")
          .byDefault("the most exact that fits")),
  TIMES(
      declare(
          Topic.THEORY,
          NUMBERS,
          "T,T,...",
          "Also follow a population of masters to these times, as in 0.1,1,10 or 0:5:0.5")),
  OUT(declare(Topic.OUTPUT, PATH, "DIR", "Write the results to this folder")),
  OVERWRITE(
      declare(
              Topic.OUTPUT,
              SWITCH,
              "",
              "Replace earlier results in DIR, once the new ones are complete")
          .notIn(Command.SWEEP, Command.THRESHOLD)
          .needs("out")),
  JSON(
      declare(Topic.OUTPUT, SWITCH, "", "Print the result as one JSON object")
          .alsoIn(Command.THEORY, Command.RESUME)
          .notIn(Command.PAPER));

  private static final Map<String, Parameter> BY_KEY = byKey();

  private final Declaration declaration;
  private final String key = Names.word(this);

  Parameter(Declaration declaration) {
    this.declaration = declaration;
  }

  private static Map<String, Parameter> byKey() {
    Map<String, Parameter> all = new HashMap<>();
    for (Parameter parameter : values()) {
      all.put(parameter.key, parameter);
    }
    return all;
  }

  /** Returns the parameter of a key that the code itself names. */
  static Parameter withKey(String key) {
    return Objects.requireNonNull(BY_KEY.get(key), key);
  }

  /**
   * Finds a key that a user typed among some parameters.
   *
   * @param refusal the message for a key that is not there, to which a suggestion is added
   * @param otherwise what is added if there is no suggestion
   */
  public static Parameter named(
      String key, Collection<Parameter> among, String refusal, String otherwise) {
    Parameter found = BY_KEY.get(Names.normal(key));
    if (found != null && among.contains(found)) {
      return found;
    }
    String hint =
        Spelling.suggestion(Names.normal(key), among.stream().map(Parameter::key).toList());
    throw new BadInputException(refusal + (hint.isEmpty() ? " " + otherwise : hint));
  }

  static Set<Parameter> where(Predicate<Declaration> wanted) {
    Set<Parameter> found = EnumSet.noneOf(Parameter.class);
    for (Parameter parameter : values()) {
      if (wanted.test(parameter.declaration)) {
        found.add(parameter);
      }
    }
    return found;
  }

  public static Set<Parameter> ofTopics(Topic... topics) {
    List<Topic> wanted = List.of(topics);
    return where(declaration -> wanted.contains(declaration.topic()));
  }

  /** Returns the parameters of the law of a step, which are those that the theory takes. */
  public static Set<Parameter> ofLaw() {
    return where(declaration -> declaration.topic().isOfLaw());
  }

  /**
   * Returns the parameters that decide a run's result but for its seed, and those of more topics.
   */
  public static Set<Parameter> ofScenario(Topic... more) {
    Set<Parameter> all = ofLaw();
    all.addAll(ofTopics(Topic.COURSE));
    all.addAll(ofTopics(more));
    return all;
  }

  Declaration declaration() {
    return declaration;
  }

  /** Returns the others that set the same thing. */
  List<Parameter> rivals() {
    return declaration.rivalKeys().stream().map(Parameter::withKey).toList();
  }

  public ValueType type() {
    return declaration.type();
  }

  public String key() {
    return key;
  }

  public String flag() {
    return "--" + key;
  }

  /** Returns its name in JSON and CSV. */
  public String field() {
    return Names.field(this);
  }

  public String label() {
    return declaration.label();
  }

  public Topic topic() {
    return declaration.topic();
  }

  public String help(Command command) {
    return declaration.help(command);
  }
}
