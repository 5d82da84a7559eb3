package org.replisome.lab.internal.parameter;

import java.util.Collection;
import java.util.Locale;

/** Suggests the word that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns " Did you mean …?", or nothing if no known word is near. */
  public static String suggestion(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = "";
    int least = word.replace("-", "").length() / 3 + 1;
    for (String candidate : known) {
      int distance = word.length() > 100 ? least : editDistance(word, candidate);
      boolean related =
          Math.min(word.length(), candidate.length()) > 3
              && (candidate.startsWith(word) || word.startsWith(candidate));
      if (distance < least || (related && best.isEmpty())) {
        least = Math.min(least, distance);
        best = candidate;
      }
    }
    return best.isEmpty() ? "" : " Did you mean '" + best + "'?";
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substituted = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substituted, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
