package org.replisome.study;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.population.Fixation;
import org.replisome.population.Genealogy;
import org.replisome.population.Lineages;
import org.replisome.population.Population;
import org.replisome.population.SampleStatistics;

/** What is read from a replicate's last population, as its scenario's sampling asks. */
final class Findings {
  final Map<Statistic, Double> values = new EnumMap<>(Statistic.class);
  final SortedMap<Integer, Long> spectrum = new TreeMap<>();
  final List<Fixation> fixations = new ArrayList<>();

  /** These two are kept of the first replicate only. */
  @Nullable Genealogy genealogy;

  @Nullable Lineages lineages;

  static Findings of(Population last, Sampling sampling, boolean first) {
    Findings found = new Findings();
    if (sampling.size() > 0) {
      SampleStatistics sample =
          last.sampleStatistics((int) Math.min(sampling.size(), last.census().population()));
      found.values.put(Statistic.SEGREGATING_SITES, sample.segregatingSites());
      found.values.put(Statistic.PI, sample.pi());
      found.values.put(Statistic.WATTERSON_THETA, sample.wattersonTheta());
      found.values.put(Statistic.TAJIMAS_D, sample.tajimasD());
      found.spectrum.putAll(sample.spectrum());
    }
    if (sampling.genealogy()) {
      Genealogy tree = last.genealogy();
      tree.tmrca().ifPresent(time -> found.values.put(Statistic.TMRCA, (double) time));
      found.genealogy = first ? tree : null;
      found.lineages = first ? last.lineages() : null;
    }
    if (sampling.fixations()) {
      found.fixations.addAll(last.fixations());
      found.values.put(Statistic.FIXATIONS, (double) found.fixations.size());
    }
    return found;
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  void save(DataOutput out) throws IOException {
    out.writeByte(values.size());
    for (Map.Entry<Statistic, Double> value : values.entrySet()) {
      out.writeUTF(value.getKey().name());
      out.writeDouble(value.getValue());
    }
    LongArrayList numbers = new LongArrayList();
    spectrum.forEach((count, sites) -> numbers.addAll(LongList.of(count, sites)));
    EditCodec.writeNumbers(out, numbers.toLongArray());
    numbers.clear();
    for (Fixation one : fixations) {
      numbers.addAll(
          LongList.of(one.site(), one.from(), one.to(), one.aroseStep(), one.fixedStep()));
    }
    EditCodec.writeNumbers(out, numbers.toLongArray());
    out.writeBoolean(genealogy != null);
    if (genealogy != null && lineages != null) {
      genealogy.save(out);
      lineages.save(out);
    }
  }

  static Findings restore(DataInput in, Scenario scenario) throws IOException {
    Findings found = new Findings();
    for (int count = in.readByte(); count > 0; count--) {
      found.values.put(Statistic.valueOf(in.readUTF()), in.readDouble());
    }
    long[] pairs = EditCodec.readNumbers(in);
    for (int i = 0; i + 1 < pairs.length; i += 2) {
      found.spectrum.put((int) pairs[i], pairs[i + 1]);
    }
    long[] rows = EditCodec.readNumbers(in);
    for (int i = 0; i + 4 < rows.length; i += 5) {
      found.fixations.add(
          new Fixation(rows[i], (int) rows[i + 1], (int) rows[i + 2], rows[i + 3], rows[i + 4]));
    }
    if (in.readBoolean()) {
      found.genealogy = Genealogy.restore(in, scenario.master());
      found.lineages = Lineages.restore(in);
    }
    return found;
  }
}
