package org.replisome.lab.internal.output;

import java.util.List;
import org.replisome.internal.io.sequence.Reference;

/**
 * The last columns of a table of sites, which say where a site is if the master has several
 * records.
 */
final class SiteColumns {
  private final Reference master;
  private final List<String> names;

  SiteColumns(Reference master) {
    this.master = master;
    this.names = Contigs.of(master);
  }

  String header() {
    return master.isSegmented() ? ",segment,position" : "";
  }

  String cells(long site) {
    if (!master.isSegmented()) {
      return "";
    }
    int segment = master.segmentAt(site);
    return "," + names.get(segment) + "," + (site - master.segments().get(segment).start() + 1);
  }
}
