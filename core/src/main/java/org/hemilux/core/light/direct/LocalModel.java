package org.hemilux.core.light.direct;

import java.util.EnumSet;
import java.util.Set;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.ReflectionModel;
import org.jspecify.annotations.Nullable;

/**
 * The choices within the local model.
 *
 * @param terms the terms that count
 * @param override the reflection model that takes the place of each material's own, if any
 * @param lightSamples the samples of the area lights together, and of each infinite light
 */
public record LocalModel(Set<Term> terms, @Nullable ReflectionModel override, int lightSamples) {
  public static final LocalModel DEFAULT = new LocalModel(EnumSet.allOf(Term.class), null, 16);

  public LocalModel {
    terms = Set.copyOf(terms);
    if (lightSamples < 1 || lightSamples > 65536) {
      throw new IllegalArgumentException(
          "light samples must be from 1 to 65536, not " + lightSamples);
    }
  }

  public LocalModel withTerms(Set<Term> chosen) {
    return new LocalModel(chosen, override, lightSamples);
  }

  public LocalModel withOverride(ReflectionModel model) {
    return new LocalModel(terms, model, lightSamples);
  }

  public LocalModel withLightSamples(int count) {
    return new LocalModel(terms, override, count);
  }
}
