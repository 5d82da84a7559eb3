package org.replisome.lab.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Fixation;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.ReplicateResult;
import org.replisome.study.Result;
import org.replisome.study.Statistic;

/** The tables that have rows from each replicate, and the mean spectrum of their samples. */
public final class ReplicateTables {
  private final Model model;
  private final List<Observable> observables;
  private final List<Statistic> statistics;
  private final StringBuilder replicates =
      new StringBuilder("replicate,steps,population,replications");
  private final StringBuilder fixations =
      new StringBuilder("replicate,site,from,to,arose_step,fixed_step");
  private final @Nullable SiteColumns places;
  private final AminoChanges aminoChanges;

  public ReplicateTables(Model model) {
    this.model = model;
    this.observables = Observable.allOf(model.scenario());
    this.statistics = Statistic.allOf(model.scenario());
    this.places =
        model.scenario().sampling().fixations() ? new SiteColumns(model.reference()) : null;
    observables.forEach(observable -> replicates.append(',').append(observable.name()));
    Stream.of(Event.values())
        .forEach(event -> replicates.append(',').append(Measured.stepField(event)));
    statistics.forEach(statistic -> replicates.append(',').append(Names.field(statistic)));
    replicates.append('\n');
    fixations.append(places == null ? "" : places.header());
    aminoChanges = new AminoChanges(model.proteins());
    fixations.append(aminoChanges.isEmpty() ? "" : ",amino_acid_change,synonymous").append('\n');
  }

  /** Returns a pattern for the names of a scenario's files. */
  public static String names(Scenario scenario) {
    Sampling sampling = scenario.sampling();
    return "replicates\\.csv"
        + (sampling.size() > 0 ? "|sfs\\.csv" : "")
        + (sampling.fixations() ? "|fixations\\.csv" : "");
  }

  /** Takes the replicates in order. */
  public void add(int replicate, ReplicateResult result) {
    Census last = result.last();
    replicates.append(replicate + 1).append(',').append(last.step());
    replicates.append(',').append(last.population()).append(',').append(last.replicationCount());
    observables.forEach(
        observable -> replicates.append(',').append(Digits.exact(result.mean(observable).mean())));
    for (Event event : Event.values()) {
      replicates.append(',');
      result.step(event).ifPresent(replicates::append);
    }
    statistics.forEach(
        statistic -> replicates.append(',').append(Digits.wholeOrExact(result.value(statistic))));
    replicates.append('\n');
    addFixations(replicate, result.fixations());
  }

  private void addFixations(int replicate, List<Fixation> all) {
    List<AminoChanges.Change> changes =
        aminoChanges.isEmpty() || all.isEmpty()
            ? List.of()
            : aminoChanges.ofFixations(all, model.scenario());
    for (int i = 0; i < all.size(); i++) {
      Fixation fixation = all.get(i);
      fixations.append(replicate + 1).append(',').append(fixation.site() + 1);
      fixations
          .append(',')
          .append(Vcf.letter(fixation.from()))
          .append(',')
          .append(Vcf.letter(fixation.to()));
      fixations.append(',').append(fixation.aroseStep()).append(',').append(fixation.fixedStep());
      fixations.append(Objects.requireNonNull(places).cells(fixation.site()));
      if (!changes.isEmpty()) {
        fixations
            .append(',')
            .append(changes.get(i).text())
            .append(',')
            .append(changes.get(i).kind("true", "false", ""));
      }
      fixations.append('\n');
    }
  }

  public void write(Folder folder, Result result) throws IOException {
    folder.write("replicates.csv", replicates.toString());
    Sampling sampling = model.scenario().sampling();
    if (sampling.fixations()) {
      folder.write("fixations.csv", fixations.toString());
    }
    if (sampling.size() > 0) {
      SortedMap<Integer, Double> spectrum = result.spectrum();
      double none = result.statistic(Statistic.SEGREGATING_SITES).count() == 0 ? Double.NaN : 0;
      folder.write(
          "sfs.csv",
          bytes -> {
            Ascii out = new Ascii(bytes);
            out.print("count,sites\n");
            for (int count = 1; count < sampling.size(); count++) {
              out.print(count + "," + Digits.exact(spectrum.getOrDefault(count, none)) + "\n");
            }
          });
    }
  }
}
