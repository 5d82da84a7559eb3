package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.store.NodeKind;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Uniform;

/**
 * Draws who descends from whom within the pools, and so makes a table of single organisms. It goes
 * backward, so the new nodes are made children first, and turned round at the end.
 */
final class Expansion implements Coalescence.Joiner {
  private static final int UNSEEN = -1;
  private static final int TAGGED = -2;
  private static final int TRACED = -3;

  private final Nodes old;
  private final Nodes made;

  /** Each new node's parent: a new node, or the complement of an old one. */
  private final IntArrayList parents = new IntArrayList();

  private final SplittableRandom random;
  private final Coalescence coalescence;
  private final boolean generational;
  private final boolean parentsStay;

  /** For each old node: why it is wanted, and once it has been passed, its copy. */
  private final int[] copies;

  /** The lineages that have come up to a pool's node: of its members, and of single children. */
  private final Int2ObjectOpenHashMap<IntArrayList> members = new Int2ObjectOpenHashMap<>();

  private final Int2ObjectOpenHashMap<IntArrayList> children = new Int2ObjectOpenHashMap<>();
  private int current;

  Expansion(Nodes old, Scenario scenario, SplittableRandom random) {
    this.old = old;
    this.made = new Nodes(old.isTimed());
    this.random = random;
    this.coalescence = new Coalescence(random, this);
    this.generational = scenario.scheme() == Scheme.WRIGHT_FISHER;
    this.parentsStay = scenario.replication() == Replication.CONSERVATIVE;
    this.copies = new int[old.size];
    Arrays.fill(copies, UNSEEN);
  }

  /** Asks for an organism, and returns a handle for {@link #placeOf}. */
  int keep(int node) {
    copies[node] = TRACED;
    return ~node;
  }

  /** Does the same for a living pool, which becomes a list of all its members. */
  int keepPool(int node, long size, long step) {
    int list = make(NodeKind.MEMBERS, made.size + 1, step, size);

    IntArrayList all = new IntArrayList((int) size);
    for (int i = 0; i < size; i++) {
      all.add(make(NodeKind.BIRTH, ~node, step, 0));
    }
    arrive(node, all);
    return list;
  }

  /**
   * Returns the ancestry of all that was asked for, and of those sampled.
   *
   * @param withTags whether tags are kept too, and what lies above the top
   */
  Nodes run(boolean withTags) {
    for (current = old.size - 1; current >= (withTags ? 0 : old.top); current--) {
      int kind = old.kind(current);
      boolean traced = copies[current] == TRACED || kind == NodeKind.SAMPLED || current == old.top;
      if (!traced && copies[current] == UNSEEN && !(withTags && kind == NodeKind.TAG)) {
        continue;
      }
      int parent = old.parent(current);
      if (current > 0 && copies[parent] == UNSEEN && withTags) {
        copies[parent] = TAGGED;
      }
      if (NodeKind.isPool(kind)) {
        if (traced) {
          passPool(kind, parent);
        }
      } else {
        copy(kind, parent, traced && current > old.top);
      }
    }
    return turnRound(withTags ? 0 : old.top);
  }

  private int make(int kind, int parent, long step, long word) {
    parents.add(parent);
    return made.add(kind, 0, step, word);
  }

  private void copy(int kind, int parent, boolean traced) {
    copies[current] = make(kind, ~parent, old.step(current), old.word(current));
    if (traced) {
      copies[parent] = TRACED;
      if (NodeKind.isPool(old.kind(parent))) {
        children.computeIfAbsent(parent, unused -> new IntArrayList(2)).add(copies[current]);
      }
    }
  }

  private void passPool(int kind, int parent) {
    IntArrayList lineages = taken(members);
    IntArrayList singles = taken(children);
    long word = old.word(current);
    if (kind == NodeKind.MEMBERS) {
      chooseMembers(lineages, (int) word);
      return;
    }
    if (kind == NodeKind.POOL_SAMPLE) {
      coalescence.sample(lineages, singles, word);
    } else if (kind == NodeKind.POOL && generational) {
      lineages.addAll(singles);
      coalescence.generation(lineages, word);
    } else if (kind == NodeKind.POOL) {
      coalescence.cull(lineages, singles, PoolStep.ofCull(old, current), parentsStay);
    }
    arrive(parent, lineages);
  }

  private IntArrayList taken(Int2ObjectOpenHashMap<IntArrayList> lists) {
    IntArrayList list = lists.remove(current);
    return list == null ? new IntArrayList() : list;
  }

  private void arrive(int node, IntArrayList lineages) {
    copies[node] = TRACED;
    if (NodeKind.isPool(old.kind(node))) {
      IntArrayList there = members.putIfAbsent(node, lineages);
      if (there != null) {
        there.addAll(lineages);
      }
    }
  }

  private void chooseMembers(IntArrayList lineages, int count) {
    Int2IntOpenHashMap moved = new Int2IntOpenHashMap();
    for (int i = 0; i < lineages.size(); i++) {
      int chosen = i + (int) Uniform.below(random, count - i);
      int member = current - count + moved.getOrDefault(chosen, chosen);
      moved.put(chosen, moved.getOrDefault(i, i));
      parents.set(lineages.getInt(i), keep(member));
    }
  }

  @Override
  public int above(int lineage) {
    int parent = make(NodeKind.JOIN, ~current, old.step(current), 0);
    add(lineage, parent);
    return parent;
  }

  @Override
  public void add(int lineage, int parent) {
    parents.set(lineage, parent);
  }

  /** A lineage that is still in a pool has that pool's founder for its parent. */
  private Nodes turnRound(int first) {
    for (int node = first; node < old.size; node++) {
      if (copies[node] == UNSEEN) {
        continue;
      }
      if (copies[node] < 0) {
        copies[node] = node == first ? 0 : copies[Math.max(first, old.parent(node))];
      }
      if (copies[node] >= 0) {
        made.noteGone(copies[node], old.gone(node));
      }
    }
    Nodes nodes = new Nodes(old.isTimed());

    for (int node = made.size - 1; node >= 0; node--) {
      int parent = nodes.size == 0 ? 0 : placeOf(parents.getInt(node));
      int place = nodes.add(made.kind(node), parent, made.step(node), made.word(node));
      nodes.noteGone(place, made.gone(node));
    }
    nodes.top = placeOf(~old.top);
    return nodes;
  }

  /** Returns the place in the new table of what a handle stands for. */
  int placeOf(int handle) {
    return made.size - 1 - (handle < 0 ? copies[~handle] : handle);
  }
}
