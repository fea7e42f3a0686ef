package org.hemilux.radiosity.solve;

import java.util.ArrayList;
import java.util.stream.DoubleStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.LeafWalk;
import org.hemilux.radiosity.mesh.Standpoints;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.mesh.Surfaces;
import org.jspecify.annotations.Nullable;

/**
 * The elements as sources of reflected light.
 *
 * <p>A spot that is far brighter than the rest, such as the pool of light above an uplighter, would
 * fall between the pixels of a hemicube or swamp one. So what an element reflects of direct light
 * beyond a ceiling is handed to the sampler of area lights, with its exact form factors.
 */
final class Reflectors {
  /** The ceiling, as a multiple of the mean over all sides. */
  private static final double CEILING = 40;

  private static final int MOST_HIGHLIGHTS = 50_000;

  final Subdivision subdivision;

  /** The area of each leaf; 0 for the other elements. */
  final double[] areas;

  /** ρ for each leaf, under indirect light. */
  final float[] reflectance;

  /** ρ·E for each leaf, where E is its direct light, up to the ceiling. */
  final float[] firstBounce;

  /** The rest of ρ·E, if there is any. */
  final @Nullable LightTree highlights;

  private final double mean;

  Reflectors(Surfaces surfaces, Subdivision subdivision, float[] direct) {
    this.subdivision = subdivision;

    reflectance = new float[3 * subdivision.size()];
    firstBounce = new float[reflectance.length];
    areas = new double[subdivision.size()];
    mean = reflect(surfaces, direct);
    double[] peaks = peaksAbove(CEILING * mean);
    highlights =
        peaks.length == 0
            ? null
            : skim(
                surfaces,
                peaks.length > MOST_HIGHLIGHTS
                    ? peaks[peaks.length - MOST_HIGHLIGHTS]
                    : CEILING * mean);
  }

  /** Tells whether the first bounce of two leaves differs by much, for them and for the scene. */
  boolean contrast(int leaf, int other) {
    double first = firstBounce[3 * leaf] + firstBounce[3 * leaf + 1] + firstBounce[3 * leaf + 2];
    double second =
        firstBounce[3 * other] + firstBounce[3 * other + 1] + firstBounce[3 * other + 2];
    return Math.abs(first - second) > (first + second) / 4 + mean;
  }

  /** Fills in ρ and ρ·E, and returns the mean of the latter. */
  private double reflect(Surfaces surfaces, float[] direct) {
    var weights = new double[areas.length];
    surfaces.forEachLeaf(
        subdivision,
        () -> {
          var standpoints = new Standpoints(surfaces);
          var rho = new MutableRgb();
          var light = new MutableRgb();
          return leaf -> {
            SurfaceInteraction point = standpoints.materialOf(leaf);
            Colours.set(
                reflectance, leaf.element, surfaces.transport().bounceOfIndirect(point, rho));
            subdivision
                .mean(direct, leaf.element, light)
                .multiply(surfaces.transport().bounceOfDirect(point, rho));
            Colours.set(firstBounce, leaf.element, light);
            areas[leaf.element] = leaf.area();
            weights[leaf.element] = surfaces.scale().area(leaf);
          };
        });
    double total = 0;
    double power = 0;
    for (int element = 0; element < weights.length; element++) {
      total += weights[element];
      power += weights[element] * brightness(element);
    }
    return power / total;
  }

  private float brightness(int element) {
    return Math.max(
        firstBounce[3 * element],
        Math.max(firstBounce[3 * element + 1], firstBounce[3 * element + 2]));
  }

  /** Returns the brightnesses that exceed one, in order. */
  private double[] peaksAbove(double least) {
    DoubleStream.Builder peaks = DoubleStream.builder();
    for (int element = 0; element < areas.length; element++) {
      if (brightness(element) > least) {
        peaks.add(brightness(element));
      }
    }
    return peaks.build().sorted().toArray();
  }

  private @Nullable LightTree skim(Surfaces surfaces, double ceiling) {
    var emitters = new ArrayList<Emitter>();
    var light = new MutableRgb();
    new LeafWalk(surfaces.primitives(), subdivision)
        .forEach(
            leaf -> {
              double brightness = Colours.get(firstBounce, leaf.element, light).max();
              if (brightness > ceiling) {
                double kept = ceiling / brightness;
                emitters.add(leaf.emitting(light.toRgb().times((1 - kept) / Math.PI)));
                Colours.set(firstBounce, leaf.element, light.scale(kept));
              }
            });
    return emitters.isEmpty() ? null : new LightTree(emitters);
  }

  /** Returns B for each leaf, less the highlights, given the indirect irradiance at the nodes. */
  float[] radiosity(float[] indirect) {
    float[] radiosity = firstBounce.clone();
    var light = new MutableRgb();
    var rho = new MutableRgb();
    for (int element = 0; element < subdivision.size(); element++) {
      if (areas[element] > 0) {
        subdivision.mean(indirect, element, light).multiply(Colours.get(reflectance, element, rho));
        Colours.set(radiosity, element, Colours.addScaled(firstBounce, element, 1, light));
      }
    }
    return radiosity;
  }
}
