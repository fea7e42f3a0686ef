package org.hemilux.core.raster.shadow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.EnvironmentMap;
import org.hemilux.core.light.InfiniteLight;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/**
 * Turns lights into sources. The punctual lights keep their numbers; then come two groups, the
 * samples of all area lights and those of all infinite lights.
 */
final class Sources {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /**
   * Every source moves this far, for the scene's size, in an odd direction. Regular scenes and
   * headlights would otherwise line up eye, edge and light exactly, and leave shadows to rounding.
   */
  private static final Vec3 PERTURBATION = new Vec3(1, Math.E, Math.PI).times(1e-9);

  /** Up to so many lights for each sample that was asked for, every light gets one at least. */
  private static final int LIGHTS_PER_SAMPLE = 4;

  private final List<Source> sources = new ArrayList<>();
  private final int punctual;
  private final double size;

  private Sources(int punctual, double size) {
    this.punctual = punctual;
    this.size = size;
  }

  /**
   * Returns the sources, with about so many samples of the area lights and of each infinite light.
   */
  static List<Source> of(RenderContext context, int samples) {
    Lighting lighting = context.lighting();
    var all = new Sources(lighting.punctual().size(), context.world().bounds().size().length());
    lighting.punctual().forEach(all::addPunctual);
    all.addAreaLights(lighting.emitters(), World.of(context.scene()).expanded(), samples);
    lighting.infiniteLights().forEach(infinite -> all.addInfiniteLight(infinite, samples));
    return all.sources;
  }

  private void addPunctual(PunctualLight light) {
    switch (light) {
      case PunctualLight.Point point ->
          add(point.position(), false, sources.size(), Rgb.WHITE, Vec3.ZERO);
      case PunctualLight.Distant distant ->
          add(distant.toLight(), true, sources.size(), Rgb.WHITE, Vec3.ZERO);
    }
  }

  private void add(Vec3 place, boolean distant, int light, Rgb power, Vec3 facing) {
    if (!power.isBlack()) {
      sources.add(
          new Source(
              place.plus(PERTURBATION.times(distant ? 1 : size)), distant, light, power, facing));
    }
  }

  private void addAreaLights(List<Emitter> emitters, World world, int samples) {
    Collection<List<Emitter>> lights =
        emitters.stream()
            .collect(
                Collectors.groupingBy(
                    e -> world.objectOf(e.primitive()), LinkedHashMap::new, Collectors.toList()))
            .values();
    double total = power(emitters);
    for (List<Emitter> light :
        lights.size() <= LIGHTS_PER_SAMPLE * samples ? lights : List.of(emitters)) {
      addAreaLight(light, Math.max(1, (int) Math.round(samples * power(light) / total)));
    }
  }

  /** Systematic sampling: sample i lies at (i + ½)/n of the CDF of the emitters' power. */
  private void addAreaLight(List<Emitter> light, int samples) {
    double step = power(light) / samples;
    double passed = 0;
    int i = 0;
    for (Emitter emitter : light) {
      double own = power(emitter);
      for (; i < samples && (i + 0.5) * step < passed + own; i++) {
        Rgb samplePower = emitter.radiance().times(emitter.area() * step / own);
        addSample(emitter, ((i + 0.5) * step - passed) / own, fibonacci(i), samplePower);
      }
      passed += own;
    }
  }

  private void addSample(Emitter emitter, double u, double v, Rgb power) {
    switch (emitter) {
      case Emitter.Triangle t -> {
        Vec3 across = t.b().times(1 - v).plus(t.c().times(v));
        addOffset(t.a().plus(across.minus(t.a()).times(Math.sqrt(u))), t.normal(), power);
      }
      case Emitter.Sphere s -> {
        Vec3 normal = onSphere(u, v);
        addOffset(s.shape().centre().plus(normal.times(s.shape().radius())), normal, power);
      }
    }
  }

  /** Adds a sample just before its light, which would otherwise shadow it. */
  private void addOffset(Vec3 place, Vec3 normal, Rgb power) {
    double epsilon = 8 * SurfaceReader.ROUNDING * (place.length() + 1e-2 * size);
    add(place.plus(normal.times(epsilon)), false, punctual, power, normal);
  }

  /**
   * Draws uniform directions and, for a map, as many by brightness, with the pdf of the mixture.
   */
  private void addInfiniteLight(InfiniteLight infinite, int samples) {
    var direction = new MutableVec3();
    for (int i = 0; i < 2 * samples; i++) {
      double pdf = 1 / (4 * Math.PI);
      if (infinite instanceof EnvironmentMap map) {
        double u = (i % samples + 0.5) / samples;
        if (i < samples) {
          map.sample(u, fibonacci(i), direction);
        } else {
          direction.set(onSphere(u, fibonacci(i)));
        }
        pdf = (pdf + map.pdf(direction)) / 2;
      } else {
        direction.set(onSphere((i + 0.5) / (2 * samples), fibonacci(i)));
      }
      Rgb power = infinite.radiance(direction, new MutableRgb()).scale(1 / pdf).toRgb();
      add(direction.toVec3(), true, punctual + 1, power, Vec3.ZERO);
    }
  }

  /** Returns the second coordinate of a Fibonacci lattice. */
  private static double fibonacci(int i) {
    return (0.5 + i * GOLDEN) % 1;
  }

  private static Vec3 onSphere(double u, double v) {
    return new MutableVec3()
        .setAround(new MutableVec3().set(Vec3.Y), 1 - 2 * u, 2 * Math.PI * v)
        .toVec3();
  }

  private static double power(List<Emitter> emitters) {
    return emitters.stream().mapToDouble(Sources::power).sum();
  }

  private static double power(Emitter emitter) {
    return emitter.area() * emitter.radiance().max();
  }
}
