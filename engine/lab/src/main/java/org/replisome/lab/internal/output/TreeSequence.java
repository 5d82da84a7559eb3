package org.replisome.lab.internal.output;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.replisome.genome.Sequence;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.model.Scheme;
import org.replisome.population.Engine;
import org.replisome.population.Genealogy;

/** Writes a genealogy as a tskit tree sequence, of one tree since nothing recombines. */
final class TreeSequence {
  private static final String JSON_SCHEMA = "{\"codec\":\"json\"}";

  /** A seed gives the same bytes whenever it is run, so the provenance has no real time. */
  private static final String NO_TIME = "1970-01-01T00:00:00";

  private final Kastore store = new Kastore();
  private final Genealogy tree;
  private final Model model;

  private TreeSequence(Genealogy tree, Model model) {
    this.tree = tree;
    this.model = model;
  }

  static void write(
      OutputStream out, Genealogy tree, IntFunction<String> names, Model model, int replicate)
      throws IOException {
    TreeSequence file = new TreeSequence(tree, model);
    file.nodes(names);
    file.edges();
    file.mutations();
    file.otherTables();
    file.provenance(replicate);
    file.store.putText("format/name", Kastore.Type.INT8, "tskit.trees");
    file.store.putInts("format/version", Kastore.Type.UINT32, 2, i -> i == 0 ? 12 : 7);
    file.store.putDoubles("sequence_length", 1, i -> (double) model.scenario().length());
    boolean generations = model.scenario().scheme() == Scheme.WRIGHT_FISHER;
    file.store.putText("time_units", Kastore.Type.INT8, generations ? "generations" : "steps");
    file.store.putText("uuid", Kastore.Type.INT8, file.store.uuid().toString());
    file.store.write(out);
  }

  private void nodes(IntFunction<String> names) {
    int count = tree.size();
    store.putInts("nodes/flags", Kastore.Type.UINT32, count, node -> node < tree.sampled() ? 1 : 0);
    store.putDoubles("nodes/time", count, node -> (double) tree.time(node));
    store.putInts("nodes/population", Kastore.Type.INT32, count, node -> 0);
    store.putInts("nodes/individual", Kastore.Type.INT32, count, node -> -1);
    metadata(
        "nodes",
        count,
        node -> node < tree.sampled() ? "{\"name\":\"" + names.apply(node) + "\"}" : "");
  }

  private void metadata(String table, int count, IntFunction<String> json) {
    store.putTexts(table + "/metadata", count, json);
    store.putText(table + "/metadata_schema", Kastore.Type.UINT8, JSON_SCHEMA);
  }

  private void edges() {
    int[] children =
        IntStream.range(0, tree.size()).filter(node -> tree.parent(node) >= 0).toArray();
    IntArrays.mergeSort(
        children,
        (one, other) -> {
          int byTime = Long.compare(tree.time(tree.parent(one)), tree.time(tree.parent(other)));
          return byTime != 0 ? byTime : Integer.compare(tree.parent(one), tree.parent(other));
        });
    int count = children.length;
    store.putDoubles("edges/left", count, i -> 0);
    store.putDoubles("edges/right", count, i -> (double) model.scenario().length());
    store.putInts("edges/parent", Kastore.Type.INT32, count, i -> tree.parent(children[i]));
    store.putInts("edges/child", Kastore.Type.INT32, count, i -> children[i]);
    store.putInts("indexes/edge_insertion_order", Kastore.Type.INT32, count, i -> i);
    store.putInts("indexes/edge_removal_order", Kastore.Type.INT32, count, i -> count - 1 - i);
  }

  private void mutations() {
    List<SiteHistory.Entry> all = SiteHistory.of(tree, model.execution().kernels());
    long[] sites = all.stream().mapToLong(entry -> entry.mutation.site()).distinct().toArray();
    Sequence master = model.scenario().master();
    store.putDoubles("sites/position", sites.length, i -> (double) sites[i]);
    store.putTexts("sites/ancestral_state", sites.length, i -> letter(master.letter(sites[i])));
    store.putTexts("sites/metadata", sites.length, i -> "");
    int count = all.size();
    store.putInts(
        "mutations/site",
        Kastore.Type.INT32,
        count,
        i -> Arrays.binarySearch(sites, all.get(i).mutation.site()));
    store.putInts("mutations/node", Kastore.Type.INT32, count, i -> all.get(i).node);
    store.putInts(
        "mutations/parent",
        Kastore.Type.INT32,
        count,
        i -> {
          SiteHistory.Entry earlier = all.get(i).earlier;
          return earlier == null ? -1 : earlier.place;
        });
    store.putDoubles(
        "mutations/time",
        count,
        i -> (double) (tree.step(tree.sampled() - 1) - all.get(i).mutation.step()));
    store.putTexts("mutations/derived_state", count, i -> letter(all.get(i).mutation.to()));
    metadata("mutations", count, i -> all.get(i).mutation.turn() ? "{\"other_strand\":true}" : "");
  }

  private static String letter(int code) {
    return String.valueOf(Vcf.letter(code));
  }

  private void otherTables() {
    metadata("populations", 1, i -> "{\"name\":\"pop_0\",\"description\":\"\"}");
    store.putInts("individuals/flags", Kastore.Type.UINT32, 0, i -> 0);
    store.putDoubles("individuals/location", 0, i -> 0);
    store.putInts("individuals/location_offset", Kastore.Type.UINT32, 1, i -> 0);
    store.putTexts("individuals/metadata", 0, i -> "");
    for (String column : List.of("left", "right", "time")) {
      store.putDoubles("migrations/" + column, 0, i -> 0);
    }
    for (String column : List.of("node", "source", "dest")) {
      store.putInts("migrations/" + column, Kastore.Type.INT32, 0, i -> 0);
    }
  }

  private void provenance(int replicate) {
    Json parameters =
        new Json()
            .put("command", "run")
            .putAll(model.inForce(Parameter.ofScenario(Topic.SEED, Topic.SAMPLES)))
            .put("replicate", replicate + 1);
    Json record =
        new Json()
            .put("schema_version", "1.0.0")
            .put("software", new Json().put("name", "replisome").put("version", Bundled.version()))
            .put("parameters", parameters)
            .put("environment", new Json().put("stream", Engine.streamVersion()));
    store.putTexts("provenances/timestamp", 1, i -> NO_TIME);
    store.putTexts("provenances/record", 1, i -> record.text());
  }
}
