package org.replisome.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.replisome.population.Census;

/** Keeps a simulation's progress, so that a later one of the same scenario can go on from it. */
public interface Journal {
  /** Keeps nothing. */
  Journal NONE = new Journal() {};

  /** A replicate between two steps. */
  interface State {
    /** Writes it. Without its population it can be reported, but only extended by a new start. */
    void save(DataOutput out, boolean withPopulation) throws IOException;

    /** Takes over what {@link #save} wrote. */
    void load(DataInput in) throws IOException;
  }

  /** Loads into a replicate's state what was kept of it, and may save it from now until its end. */
  default void open(int replicate, State state) throws IOException {}

  /** Hands over the censuses of a replicate's first steps. */
  default void replay(int replicate, long steps, Consumer<Census> receiver) throws IOException {}

  /** Has a step taken, at a time when no state is being saved, and keeps its census. */
  @SuppressWarnings("ReturnValueIgnored") // There is nowhere to keep it.
  default void step(int replicate, Supplier<Census> step) throws IOException {
    step.get();
  }

  /** Has a replicate's results completed, and keeps its last state if that says it has changed. */
  @SuppressWarnings("ReturnValueIgnored") // There is nowhere to keep it.
  default void end(int replicate, BooleanSupplier completion) throws IOException {
    completion.getAsBoolean();
  }
}
