package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.GenomeDraft;
import org.replisome.random.Uniform;

/**
 * Goes through the births of a path again, and gives each event its site and letter. The step has
 * settled whether the site differed from the master; among those that did or did not, it is
 * uniform.
 */
public final class Replay {
  private final Ancestry ancestry;
  private final Regions regions;
  private final GenomeDraft draft;
  private final long[] counts;
  private final LongArrayList made = new LongArrayList();

  Replay(Ancestry ancestry, Ancestor.Genome start) {
    this.ancestry = ancestry;
    this.regions = ancestry.regions;
    this.draft = new GenomeDraft(start.layer(), ancestry.layout.genomeWords());
    this.counts = start.counts().clone();
  }

  /** Goes on with a draft over no layer, which from now on only this may edit. */
  public Replay(Ancestry ancestry, GenomeDraft draft) {
    this.ancestry = ancestry;
    this.regions = ancestry.regions;
    this.draft = draft;
    this.counts = new long[ancestry.layout.width()];
    draft.allEdits().forEach(edit -> regions.add(counts, 0, regions.at(Edits.site(edit)), 1));
  }

  /** Takes a row's first two words. */
  Replay follow(long lastKey, long word) {
    long path = word >>> ancestry.pathShift;
    long[] keys = new long[64];
    int births = 0;
    for (long key = lastKey; path > 1; path >>>= ancestry.tokenBits) {
      long token = path & ((1L << ancestry.tokenBits) - 1);
      if (token > 0 || !ancestry.parentsStay) {
        keys[births++] = key;
      }
      key = Ancestry.parentKey(key, token);
    }
    while (births > 0) {
      bear(keys[--births], ancestry.epochOf(word));
    }
    return this;
  }

  /** Goes through one birth in some epoch, and adds its net edits to a list, in order. */
  public void bear(long key, int epoch, LongArrayList edits) {
    bear(key, epoch);
    Edits.combine(made);
    edits.addAll(made);
  }

  private void bear(long key, int epoch) {
    made.clear();
    Events[] events = ancestry.events(epoch, regions.repairs(counts, 0));
    for (int i = 0; i < events.length; i++) {
      int region = i;
      events[region].replay(
          Ancestry.regionWord(key, region),
          regions.differences(counts, 0, region),
          (step, own) -> mutate(region, step, new SplittableRandom(own)));
    }
  }

  /** Applies known edits. */
  public Replay edit(LongArrayList edits) {
    for (int i = 0; i < edits.size(); i++) {
      long site = Edits.site(edits.getLong(i));
      int before = draft.changeAt(site);
      int change = Edits.change(edits.getLong(i));
      regions.add(counts, 0, regions.at(site), before == 0 ? 1 : before == change ? -1 : 0);
      draft.edit(site, change);
    }
    return this;
  }

  private void mutate(int region, int step, SplittableRandom random) {
    if (step > 0) {
      long site = search(region, false, random);
      change(site, ancestry.others == 1 ? 2 : 1 + (int) Uniform.below(random, 3));
    } else {
      long site = differingSite(region, regions.differences(counts, 0, region), random);
      int before = draft.changeAt(site);
      change(site, step < 0 ? before : 1 + (before + (int) Uniform.below(random, 2)) % 3);
    }
    regions.add(counts, 0, region, step);
  }

  private void change(long site, int change) {
    draft.edit(site, change);
    made.add(Edits.of(site, change));
  }

  /** Where differences are few, listing them is quicker than searching for one. */
  private long differingSite(int region, long differences, SplittableRandom random) {
    long first = regions.start(region);
    if ((double) differences * ancestry.distanceOf(counts[1]) > regions.sites(region)) {
      return search(region, true, random);
    }
    LongArrayList edits = draft.allEdits();
    int before = ~Arrays.binarySearch(edits.elements(), 0, edits.size(), Edits.of(first, 0));
    return Edits.site(edits.getLong(before + (int) Uniform.below(random, differences)));
  }

  private long search(int region, boolean differing, SplittableRandom random) {
    long first = regions.start(region);
    long site;
    do {
      site = first + Uniform.below(random, regions.sites(region));
    } while ((draft.changeAt(site) != 0) != differing);
    return site;
  }

  /** Returns the edits over the genome that it started from, in order. */
  LongArrayList ownEdits() {
    return draft.ownEdits();
  }

  Ancestor.Genome toGenome() {
    return new Ancestor.Genome(draft.toLayer(), counts);
  }
}
