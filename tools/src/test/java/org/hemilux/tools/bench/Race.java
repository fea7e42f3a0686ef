package org.hemilux.tools.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** The seconds of two contestants that took turns, so that both met the same noise. */
record Race(double ours, double theirs) {
  /** Returns the round whose ratio is the median. */
  static Race of(int warmUps, int rounds, Runnable ours, Runnable theirs) {
    var all = new Race[warmUps + rounds];
    Arrays.setAll(all, _ -> new Race(seconds(ours), seconds(theirs)));
    Arrays.sort(all, warmUps, all.length, Comparator.comparingDouble(Race::ratio));
    return all[warmUps + rounds / 2];
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Returns how many times as fast we are. */
  double ratio() {
    return theirs / ours;
  }

  /** Prints a row of the table. A goal of 0 stands for none. */
  void print(String work, String peer, double goal) {
    String verdict =
        goal == 0
            ? ""
            : String.format(Locale.ROOT, "%.2f×%s", goal, ratio() < goal ? ", missed" : "");
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3g s | %.3g s | %.2f× | %s |%n",
        work,
        peer,
        ours,
        theirs,
        ratio(),
        verdict);
  }

  static void skip(String work, String reason) {
    System.out.println("| " + work + " | skipped: " + reason + " | | | | |");
  }
}
