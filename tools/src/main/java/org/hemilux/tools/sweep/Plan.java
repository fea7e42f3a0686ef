package org.hemilux.tools.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/**
 * Every run of a sweep, in order. Repeats come last, so that a drift in speed hits all settings
 * alike.
 */
public record Plan(List<Setting> settings, List<Run> runs) {
  private static final int MOST_RUNS = 100_000;

  /** Keeps the seeds of repeats apart from those that are varied by hand. */
  private static final long SEED_STRIDE = 1000;

  /**
   * One picture to render.
   *
   * @param number its place in the plan, from 1
   * @param values of the settings, by name
   * @param repeat from 1
   */
  public record Run(
      int number, Map<String, String> values, int repeat, long seed, Variant variant) {}

  /**
   * Plans each combination of the values.
   *
   * @throws InputException if the session refuses one of them
   */
  public static Plan of(RenderSession session, String method, List<Setting> settings, int repeats) {
    if (settings.stream().map(Setting::name).distinct().count() < settings.size()) {
      throw new InputException("A setting is varied twice", "Give all its values in one --vary");
    }
    double count =
        settings.stream().mapToDouble(s -> s.values().size()).reduce(repeats, (a, b) -> a * b);
    if (repeats < 1 || count > MOST_RUNS) {
      throw new InputException(
          "A sweep must have from 1 to " + MOST_RUNS + " runs, not " + Numbers.plain(count),
          "Change --repeats or the values of --vary");
    }
    var variants = new LinkedHashMap<Map<String, String>, Variant>();
    for (Map<String, String> values : combinations(settings)) {
      var asked =
          new Variant(values.getOrDefault("method", method).toLowerCase(Locale.ROOT), values);
      variants.put(values, session.complete(asked.without("method")));
    }
    var runs = new ArrayList<Run>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (var entry : variants.entrySet()) {
        String varied = entry.getKey().get("seed");
        long first = varied == null ? session.view().seed() : Long.parseLong(varied);
        long seed = first + SEED_STRIDE * (repeat - 1);
        runs.add(
            new Run(
                runs.size() + 1,
                entry.getKey(),
                repeat,
                seed,
                entry.getValue().with("seed", seed)));
      }
    }
    return new Plan(settings, List.copyOf(runs));
  }

  /** Returns a method that takes all the values of the settings, or else the preferred one. */
  public static String methodFor(RenderSession session, String preferred, List<Setting> settings) {
    // Of two methods with the same flag, these are nearer to the reference than raster is.
    return Stream.concat(
            Stream.of(preferred, "whitted", "radiosity"), session.registry().names().stream())
        .filter(method -> settings.stream().allMatch(setting -> setting.isTakenBy(method, session)))
        .findFirst()
        .orElse(preferred);
  }

  /** Returns the variants of the first repeat: one for each combination of the values. */
  public List<Variant> variants() {
    return runs.stream().filter(run -> run.repeat == 1).map(Run::variant).toList();
  }

  /** Returns the setting that plots run along: the first that is an amount, or else the first. */
  Setting along() {
    return settings.stream().filter(Setting::isAmount).findFirst().orElse(settings.getFirst());
  }

  private static List<Map<String, String>> combinations(List<Setting> settings) {
    List<Map<String, String>> all = List.of(Map.of());
    for (Setting setting : settings) {
      var longer = new ArrayList<Map<String, String>>();
      for (Map<String, String> start : all) {
        for (String value : setting.values()) {
          var values = new LinkedHashMap<>(start);
          values.put(setting.name(), value);
          longer.add(values);
        }
      }
      all = longer;
    }
    return all;
  }
}
