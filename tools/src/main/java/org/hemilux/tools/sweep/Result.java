package org.hemilux.tools.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.session.RenderResult;

/**
 * What one run measured.
 *
 * @param measures by the names of {@link #MEASURES}
 */
record Result(Plan.Run run, Map<String, Number> measures) {
  static final List<String> COUNTS = List.of("rays", "patches", "elements", "hemicubes");
  static final List<String> MEASURES =
      Stream.of(List.of("seconds", "jitSeconds"), Scores.NAMES, COUNTS)
          .flatMap(List::stream)
          .toList();

  static Result of(Plan.Run run, WarmTimer.Timed timed, Image reference) {
    RenderResult result = timed.result();
    var measures = new LinkedHashMap<String, Number>();
    measures.put("seconds", result.seconds());
    measures.put("jitSeconds", timed.jitSeconds());
    List<Double> scores = Scores.ofRadiance(result.image(), reference).values();
    for (int i = 0; i < scores.size(); i++) {
      measures.put(Scores.NAMES.get(i), scores.get(i));
    }
    COUNTS.forEach(
        name -> measures.put(name, name.equals("rays") ? result.rays() : result.count(name)));
    return new Result(run, measures);
  }

  double get(String measure) {
    return Objects.requireNonNull(measures.get(measure)).doubleValue();
  }

  /** Returns the relative RMSE, which scales as the error of a pixel does. */
  double error() {
    return Math.sqrt(get("relMse"));
  }
}
