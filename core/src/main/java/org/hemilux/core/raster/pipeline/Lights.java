package org.hemilux.core.raster.pipeline;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.light.direct.LocalShading;
import org.hemilux.core.light.direct.Visibility;
import org.hemilux.core.render.Term;

/** The local model, whole and term by term. Each thread needs its own. */
final class Lights {
  final LocalShading whole;
  private final Map<Term, LocalShading> terms = new EnumMap<>(Term.class);

  Lights(Lighting lighting, LocalModel model, Visibility visibility) {
    AmbientTerm ambient = AmbientTerm.constant(lighting.ambient());
    whole = new LocalShading(lighting, model, visibility, ambient);
    for (Term term : Term.values()) {
      Set<Term> alone = model.terms().contains(term) ? Set.of(term) : Set.of();
      terms.put(term, new LocalShading(lighting, model.withTerms(alone), visibility, ambient));
    }
  }

  LocalShading only(Term term) {
    return Objects.requireNonNull(terms.get(term));
  }
}
