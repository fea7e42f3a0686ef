package org.hemilux.radiosity;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hemilux.core.render.IndirectLight;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.settings.Settings;

/**
 * Diffuse interreflection, independent of the view. A mirror or a metal counts as a diffuse surface
 * of its colour, glass lets light straight through, and there are no highlights and no ambient
 * term.
 */
public sealed interface Radiosity extends Method, Photometer, IndirectLight
    permits RadiosityMethod {
  /** Starts from a progressive solution, by hemicubes, at {@link Quality#NORMAL}. */
  static Builder builder() {
    return new Builder();
  }

  /** Solves a scene. The camera matters only to lights that follow it. */
  Solution solve(Scene scene, RenderSettings settings);

  /**
   * As above, and offers a rough solution after each step of the progressive or the Gauss-Seidel
   * solver. The offer costs nothing unless it is taken, and holds only during that call.
   */
  Solution solve(Scene scene, RenderSettings settings, Consumer<Supplier<Solution>> afterStep);

  /**
   * Returns the form factor from each named object to each, itself included, in the scene's order.
   */
  List<ViewFactor> viewFactors(Scene scene, RenderSettings settings);

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  final class Builder {
    Quality quality = Quality.NORMAL;
    Solver solver = Solver.PROGRESSIVE;
    FormFactorMethod formFactors = FormFactorMethod.HEMICUBE;
    OptionalInt hemicube = OptionalInt.empty();
    int bounces = Settings.ENDLESS;
    OptionalDouble patchSize = OptionalDouble.empty();
    OptionalDouble residual = OptionalDouble.empty();
    Style style = Style.SMOOTH;
    Gather gather = Gather.NODES;

    private Builder() {}

    /** Sets all that is not set by itself; NORMAL by default. */
    public Builder quality(Quality quality) {
      this.quality = quality;
      return this;
    }

    /** PROGRESSIVE by default. */
    public Builder solver(Solver solver) {
      this.solver = solver;
      return this;
    }

    /** HEMICUBE by default. */
    public Builder formFactors(FormFactorMethod method) {
      formFactors = method;
      return this;
    }

    /**
     * Fixes the pixels across a hemicube's top, rounded up to even. By default they vary by need.
     */
    public Builder hemicube(int resolution) {
      if (resolution < 2 || resolution > 1024) {
        throw new IllegalArgumentException("hemicube must be from 2 to 1024, not " + resolution);
      }
      hemicube = OptionalInt.of(resolution + resolution % 2);
      return this;
    }

    /**
     * Stops after exactly so many bounces; 0 is direct light alone. By default there is no limit.
     */
    public Builder bounces(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("bounces must be 0 or more, not " + count);
      }
      bounces = count;
      return this;
    }

    /** The width of a patch, as a fraction of the scene's size; 1/12 at NORMAL. */
    public Builder patchSize(double fraction) {
      if (!(fraction >= 0.01 && fraction <= 1)) {
        throw new IllegalArgumentException(
            "patch size must be from 0.01 to 1, as a fraction of the scene's size, not "
                + fraction);
      }
      patchSize = OptionalDouble.of(fraction);
      return this;
    }

    /** The fraction of the first bounce's power that may stay unshot; 0.00001 at NORMAL. */
    public Builder residual(double fraction) {
      if (!(fraction >= 1e-12 && fraction < 1)) {
        throw new IllegalArgumentException(
            "residual must be from 1e-12 to below 1, not " + fraction);
      }
      residual = OptionalDouble.of(fraction);
      return this;
    }

    /** How {@link Radiosity#render} shows the solution; SMOOTH by default. */
    public Builder style(Style style) {
      this.style = style;
      return this;
    }

    /** Where the final gather is done; NODES by default. */
    public Builder gather(Gather where) {
      gather = where;
      return this;
    }

    /** Returns a solver that later changes to this builder leave alone. */
    public Radiosity build() {
      return new RadiosityMethod(this);
    }
  }
}
