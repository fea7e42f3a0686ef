package org.hemilux.scenes.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hemilux.scenes.read.Text;

/** Finds what a mistyped name may have meant. */
final class Names {
  private static final int LISTED = 12;

  private Names() {}

  /** Returns the valid name that looks just like the typed one, or else the typed one. */
  static String meant(String typed, Collection<String> valid) {
    if (valid.contains(typed)) {
      return typed;
    }
    String look = Text.composed(typed);
    return valid.stream()
        .filter(name -> Text.composed(name).equals(look))
        .findFirst()
        .orElse(typed);
  }

  /** Returns a remedy that offers the nearest of the valid names, and then the others. */
  static String offer(String mistyped, Collection<String> valid) {
    List<String> ranked = nearestFirst(mistyped, valid);
    if (ranked.size() < 2) {
      return ranked.isEmpty() ? "Define it, or remove this" : "Use " + Text.quote(ranked.get(0));
    }
    return ranked.stream()
        .skip(1)
        .limit(LISTED)
        .map(Text::quote)
        .collect(
            Collectors.joining(
                ", ",
                "The nearest is " + Text.quote(ranked.getFirst()) + "; others are ",
                ranked.size() > LISTED + 1 ? " and more" : ""));
  }

  private static List<String> nearestFirst(String mistyped, Collection<String> valid) {
    var distances = new LinkedHashMap<String, Double>();
    for (String name : valid) {
      double longer = Math.max(1, Math.max(name.length(), mistyped.length()));
      distances.put(name, editDistance(comparable(mistyped), comparable(name)) / longer);
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), 64)).toLowerCase(Locale.ROOT);
  }

  /** Counts the letters to add, drop, change or swap with a neighbour. */
  private static int editDistance(String a, String b) {
    var d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
