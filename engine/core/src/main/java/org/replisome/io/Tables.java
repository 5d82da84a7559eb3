package org.replisome.io;

import java.io.IOException;
import java.io.InputStream;
import org.replisome.BadInputException;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.io.table.RatesTable;
import org.replisome.internal.io.table.TableFile;
import org.replisome.model.Landscape;
import org.replisome.model.SiteEffects;

/**
 * Reads landscapes from tables. Each method reads its stream to the end and leaves it open, and
 * throws {@link BadInputException} with the name, the line and the cause of any fault.
 */
public final class Tables {
  private Tables() {}

  /** Reads the columns {@code distance} and {@code rate}, with a row for each distance from 0. */
  public static Landscape rates(InputStream in, String name) throws IOException {
    return RatesTable.read(TableFile.read(in, name)).landscape();
  }

  /**
   * Reads effects on ln κ: the columns {@code site}, {@code letter} and {@code effect}; or {@code
   * mutation} and {@code effect}; or {@code site} and a column for each letter. Sites count from 1.
   */
  public static SiteEffects effects(InputStream in, String name) throws IOException {
    return EffectsTable.read(TableFile.read(in, name), EffectsTable.Scale.LOG, null).effects();
  }
}
