package org.replisome.internal.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.replisome.internal.lineage.EditCodec;

/**
 * A genealogy as arrays. The sampled come first, by step and number, and then their ancestors from
 * the latest to the earliest.
 *
 * @param parents −1 for a root
 * @param steps the step at whose end each node's organism lived
 * @param labels for each of the sampled, twice her number, plus 1 if her other strand is written
 * @param firstChanges where each node's {@link Change}s begin, and where the last one's end
 * @param changeSteps the step of each change
 */
@SuppressWarnings("ArrayRecordComponent") // Trees are never compared.
public record Tree(
    int[] parents,
    long[] steps,
    long[] labels,
    int[] firstChanges,
    long[] changes,
    long[] changeSteps) {

  public void save(DataOutput out) throws IOException {
    EditCodec.writeNumbers(out, Arrays.stream(parents).mapToLong(parent -> parent + 1L).toArray());
    EditCodec.writeNumbers(out, steps);
    EditCodec.writeNumbers(out, labels);
    EditCodec.writeNumbers(out, Arrays.stream(firstChanges).asLongStream().toArray());
    EditCodec.writeNumbers(out, changes);
    EditCodec.writeNumbers(out, changeSteps);
  }

  public static Tree restore(DataInput in) throws IOException {
    return new Tree(
        Arrays.stream(EditCodec.readNumbers(in)).mapToInt(parent -> (int) parent - 1).toArray(),
        EditCodec.readNumbers(in),
        EditCodec.readNumbers(in),
        Arrays.stream(EditCodec.readNumbers(in)).mapToInt(first -> (int) first).toArray(),
        EditCodec.readNumbers(in),
        EditCodec.readNumbers(in));
  }
}
