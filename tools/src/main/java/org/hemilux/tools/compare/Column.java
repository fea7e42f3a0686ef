package org.hemilux.tools.compare;

import java.util.Optional;
import org.hemilux.core.image.Image;
import org.hemilux.tools.metrics.Comparison;
import org.hemilux.tools.metrics.ErrorMap;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.Variant;

/**
 * One method's picture, and its error against the reference.
 *
 * @param label the variant as the user wrote it
 * @param flip the map of the error; the reference has none
 */
record Column(Variant label, RenderResult result, Scores scores, Optional<ErrorMap> flip) {
  static Column of(Variant label, RenderResult result, Image reference) {
    if (label.equals(ComparisonPlan.REFERENCE)) {
      return new Column(
          label, result, new Scores(0, 0, 0, Double.POSITIVE_INFINITY, 1, 0), Optional.empty());
    }
    Comparison comparison = Comparison.hdr(result.image(), reference);
    ErrorMap flip = comparison.flip();
    return new Column(label, result, Scores.of(comparison, flip), Optional.of(flip));
  }

  String name() {
    return label.toString();
  }

  boolean isReference() {
    return flip.isEmpty();
  }

  boolean uses(String method) {
    return label.method().equals(method);
  }

  /** Says what light the method has. */
  String summary() {
    return result.provider().summary();
  }

  /** Returns the counts that tell the method's effort, in words. */
  String work() {
    return result.provider().work(result.rendering());
  }
}
