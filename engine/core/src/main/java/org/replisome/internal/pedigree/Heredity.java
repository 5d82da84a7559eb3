package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.ancestry.Replay;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.engine.Epochs;
import org.replisome.internal.sample.Strands;
import org.replisome.internal.store.GenomeDraft;
import org.replisome.internal.store.NodeKind;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.tree.Change;
import org.replisome.model.Scenario;

/**
 * One genome that follows a line of nodes down, and back up. It tells each node's mutations as
 * {@link Change}s, with the letters before and after.
 */
final class Heredity {
  private final Scenario scenario;
  private final RowContext context;
  private final Supplier<Ancestry> ancestry;
  private final GenomeDraft draft;
  private final LongArrayList edits = new LongArrayList();

  /** Made at the first lazy birth. It shares the draft, and must then be told of all edits. */
  private @Nullable Replay replay;

  Heredity(Scenario scenario, RowContext context, Supplier<Ancestry> ancestry) {
    this.scenario = scenario;
    this.context = context;
    this.ancestry = ancestry;
    this.draft = new GenomeDraft(null, context.layout().genomeWords());
  }

  /** Becomes a node's genome from its parent's, and adds what that changes to a list. */
  void descend(Nodes nodes, int node, LongArrayList changes) {
    int kind = nodes.kind(node);
    long word = nodes.word(node);
    edits.clear();
    if (kind == NodeKind.KEY) {
      replay = replay == null ? new Replay(ancestry.get(), draft) : replay;
      replay.bear(word, Epochs.numberAt(scenario, nodes.step(node)), edits);
    } else {
      if (kind == NodeKind.EDIT) {
        edits.add(word);
      } else if (kind == NodeKind.RETURN) {
        // Anything that is left makes her the master's other strand, which is the same molecule.
        edits.addAll(draft.allEdits());
      } else if (kind == NodeKind.FOUNDER && word >= 0) {
        Sequence genome = scenario.founders().get((int) word).genome();
        edits.addAll(
            Edits.between(scenario.master(), new Strands(scenario, context).nearer(genome)));
      }
      apply(edits);
    }
    for (int i = 0; i < edits.size(); i++) {
      long site = Edits.site(edits.getLong(i));
      int after = draft.changeAt(site);
      int before = after ^ Edits.change(edits.getLong(i));
      changes.add(Change.of(site, before, after, kind == NodeKind.RETURN));
    }
  }

  /** Undoes the changes in a part of a list. */
  void ascend(LongArrayList changes, int first, int end) {
    for (int i = end - 1; i >= first; i--) {
      long change = changes.getLong(i);
      edits.clear();
      edits.add(Edits.of(Change.site(change), Change.before(change) ^ Change.after(change)));
      apply(edits);
    }
  }

  void apply(LongArrayList known) {
    if (replay != null) {
      replay.edit(known);
    } else {
      known.forEach(edit -> draft.edit(Edits.site(edit), Edits.change(edit)));
    }
  }

  /** Returns the differences from the master, in order. */
  LongArrayList differences() {
    return draft.allEdits();
  }
}
