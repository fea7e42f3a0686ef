package org.hemilux.core.light.direct;

import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.SphericalCap;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.SphericalTriangle;
import org.hemilux.core.world.SurfaceInteraction;

/** Turns one emitter into light samples that add up to its exact irradiance at a point. */
final class EmitterSampler {
  private final MutableVec3[] corners = vectors(3);
  private final MutableVec3[] polygon = vectors(4);
  private final SphericalTriangle first = new SphericalTriangle();
  private final SphericalTriangle second = new SphericalTriangle();
  private final SphericalCap cap = new SphericalCap();
  private final MutableVec3 scratch = new MutableVec3();
  private final MutableRgb exact = new MutableRgb();

  /** Whether the samples are scaled to the exact irradiance; if not, they are unbiased. */
  private final boolean byRatio;

  EmitterSampler(boolean byRatio) {
    this.byRatio = byRatio;
  }

  private static MutableVec3[] vectors(int count) {
    return Stream.generate(MutableVec3::new).limit(count).toArray(MutableVec3[]::new);
  }

  /** Adds up to {@code count} samples, with the emitter's radiance times a weight. */
  void sample(
      Emitter emitter,
      double weight,
      int count,
      SurfaceInteraction point,
      SobolSampler sampler,
      LightSamples drawn) {
    sampler.nextSet();
    switch (emitter) {
      case Emitter.Triangle triangle ->
          sampleTriangle(triangle, weight, count, point, sampler, drawn);
      case Emitter.Sphere sphere -> sampleSphere(sphere, weight, count, point, sampler, drawn);
    }
  }

  private void sampleTriangle(
      Emitter.Triangle triangle,
      double weight,
      int count,
      SurfaceInteraction point,
      SobolSampler sampler,
      LightSamples drawn) {
    double height = triangle.heightOf(point.position);
    int sides = height > 0 ? clipToHorizon(triangle, point) : 0;
    if (sides < 3) {
      return;
    }
    first.set(polygon[0], polygon[1], polygon[2]);
    double fraction = 1;
    if (sides == 4) {
      second.set(polygon[0], polygon[2], polygon[3]);
      fraction = first.solidAngle() / (first.solidAngle() + second.solidAngle());
    }
    if (!(fraction * first.solidAngle() > 0 || fraction == 0)) {
      return;
    }
    int from = drawn.count();
    for (int i = 0; i < count; i++) {
      sampler.member(i, count);
      LightSample sample = drawn.add();
      double pdf =
          sampler.u < fraction
              ? fraction * first.sample(sampler.u / fraction, sampler.v, sample.direction)
              : (1 - fraction)
                  * second.sample(
                      (sampler.u - fraction) / (1 - fraction), sampler.v, sample.direction);
      sample.solidAngle = 1 / (count * pdf);
      sample.irradiance.set(sample.solidAngle);
      sample.distance = height / Math.max(-sample.direction.dot(triangle.normal()), 1e-12);
    }
    if (byRatio) {
      drawn.normalise(
          from,
          point.normal,
          exact.set(triangle.radiance()).scale(weight * projectedSolidAngle(sides, point.normal)));
    } else {
      for (int i = from; i < drawn.count(); i++) {
        drawn.get(i).irradiance.set(triangle.radiance()).scale(weight * drawn.get(i).solidAngle);
      }
    }
  }

  /** Leaves the unit directions to the part of the triangle above the horizon in the polygon. */
  private int clipToHorizon(Emitter.Triangle triangle, SurfaceInteraction point) {
    corners[0].set(triangle.a()).subtract(point.position);
    corners[1].set(triangle.b()).subtract(point.position);
    corners[2].set(triangle.c()).subtract(point.position);
    int sides = 0;
    for (int k = 0; k < 3; k++) {
      MutableVec3 from = corners[k];
      MutableVec3 to = corners[(k + 1) % 3];
      double above = from.dot(point.normal);
      double nextAbove = to.dot(point.normal);
      if (above > 0) {
        polygon[sides++].set(from).normalise();
      }
      if ((above > 0) != (nextAbove > 0)) {
        double t = above / (above - nextAbove);
        polygon[sides++].set(from).scale(1 - t).addScaled(to, t).normalise();
      }
    }
    return sides;
  }

  /**
   * Lambert's formula: half the sum, over the edges, of their angle times the tilt of their plane.
   */
  private double projectedSolidAngle(int sides, MutableVec3 normal) {
    double sum = 0;
    for (int k = 0; k < sides; k++) {
      MutableVec3 to = polygon[(k + 1) % sides];
      double sin = scratch.set(polygon[k]).cross(to).length();
      sum += sin > 0 ? Math.atan2(sin, polygon[k].dot(to)) * scratch.dot(normal) / sin : 0;
    }
    return Math.abs(sum) / 2;
  }

  private void sampleSphere(
      Emitter.Sphere sphere,
      double weight,
      int count,
      SurfaceInteraction point,
      SobolSampler sampler,
      LightSamples drawn) {
    if (!cap.set(sphere.shape(), point.position)) {
      return;
    }
    double sin = cap.sinRadius();
    double elevation = cap.axis.dot(point.normal);
    if (elevation <= -sin) {
      return;
    }
    int from = drawn.count();
    for (int i = 0; i < count; i++) {
      sampler.member(i, count);
      LightSample sample = drawn.add();
      sample.distance = cap.sample(sampler.u, sampler.v, sample.direction);
      sample.solidAngle = cap.solidAngle() / count;
      sample.specular.set(
          sample.irradiance.set(sphere.radiance()).scale(weight * sample.solidAngle));
    }
    if (byRatio && elevation >= sin) { // the closed form needs the whole sphere above the horizon
      drawn.normalise(
          from,
          point.normal,
          exact.set(sphere.radiance()).scale(weight * Math.PI * sin * sin * elevation));
    }
  }
}
