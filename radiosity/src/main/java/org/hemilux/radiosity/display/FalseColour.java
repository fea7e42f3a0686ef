package org.hemilux.radiosity.display;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.cluster.Groups;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Ten bands of colour for irradiance, from deep blue at 0 through green to red at a top value.
 * Anything above that is white.
 */
public record FalseColour(double top) {
  static final int BANDS = 10;

  private static final Rgb[] COLOURS =
      IntStream.of(
              0x28175f, 0x2c49c9, 0x1f90e8, 0x17c3c9, 0x35d275, 0x9be03a, 0xeedd2a, 0xfaa320,
              0xee6014, 0xbb1c0c, 0xffffff)
          .mapToObj(c -> Rgb.fromSrgb((c >> 16) / 255.0, (c >> 8 & 255) / 255.0, (c & 255) / 255.0))
          .toArray(Rgb[]::new);

  /** The fraction of the lit area that a fitted scale holds. */
  private static final double HELD = 0.97;

  /** The random points that tell that. */
  private static final int POINTS = 4096;

  /** Returns a scale with a round top that holds nearly all of a solution's lit area. */
  public static FalseColour fittedTo(Shader.Source source) {
    Surfaces surfaces = source.context().surfaces();
    var facet = new Facet();
    var sides =
        new Groups(
            1,
            new int[2 * surfaces.primitives().triangleCount()],
            side -> surfaces.scale().area(facet.load(surfaces.primitives(), side)));
    var shader = new Shader(source, 16);
    var points = new SurfacePoints(surfaces);
    SobolSampler sampler = source.context().newSampler();
    var areaByLevel = new TreeMap<Double, Double>();
    var light = new MutableRgb();
    for (int i = 0; i < POINTS && sides.weight(0) > 0; i++) {
      sampler.start(0, i);
      facet.load(surfaces.primitives(), sides.draw(0, sampler.next1D()));
      sampler.next();
      double root = Math.sqrt(sampler.u);
      double level =
          shader
              .irradiance(
                  points.on(facet, root * (1 - sampler.v), root * sampler.v), sampler, light)
              .luminance();
      if (level > 0) {
        areaByLevel.merge(roundedUp(level), 1.0, Double::sum);
      }
    }
    double rest = HELD * areaByLevel.values().stream().mapToDouble(area -> area).sum();
    for (Map.Entry<Double, Double> level : areaByLevel.entrySet()) {
      rest -= level.getValue();
      if (rest <= 0) {
        return new FalseColour(level.getKey());
      }
    }
    return new FalseColour(1);
  }

  /** Returns the next of 1, 2, 3, 5, 10, 20 and so on. */
  private static double roundedUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digits = value / power;
    return power * (digits <= 2 ? 2 : digits <= 3 ? 3 : digits <= 5 ? 5 : 10);
  }

  MutableRgb of(double irradiance, MutableRgb out) {
    return out.set(band(Math.clamp((long) (BANDS * irradiance / top), 0, BANDS)));
  }

  static Rgb band(int index) {
    return COLOURS[index];
  }
}
