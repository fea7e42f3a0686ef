package org.hemilux.core.light;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/** Draws directions to the surfaces that emit. Each thread needs its own. */
public final class AreaLightSampler {
  // From beyond so many of its radii, a planar light is sampled by area, which is far cheaper than
  // by solid angle and nearly as good. At later vertices, BSDF sampling adds more noise anyway.
  private static final double FAR_FROM_PRIMARY = 3;
  private static final double FAR_FROM_LATER = 1.5;

  private final AreaLights lights;
  private final SurfaceReader reader;
  private final LightTree.Choice choice = new LightTree.Choice();
  private final SphericalQuad quad = new SphericalQuad();
  private final SphericalCap cap = new SphericalCap();
  private final Ray ray = new Ray();
  private final SurfaceInteraction onLight = new SurfaceInteraction();

  AreaLightSampler(AreaLights lights, World world) {
    this.lights = lights;
    reader = new SurfaceReader(world);
  }

  /** Draws a direction with its radiance, and returns its pdf, or 0 if there is none. */
  public double sampleLi(double u, double v, LightSampleContext at, LightSample out) {
    AreaLight light = lights.at(lights.tree.sample(u, at, choice));
    double pdf = 0;
    if (light instanceof PlanarLight planar) {
      pdf = samplePlanar(planar, choice.remapped, v, at, out);
    } else if (light instanceof AreaLight.Spherical spherical
        && cap.set(spherical.sphere().shape(), at.position)) {
      out.distance = cap.sample(choice.remapped, v, out.direction);
      findRadiance(spherical.sphere(), spherical.isUniform(), at, out);
      pdf = 1 / cap.solidAngle();
    }
    return Double.isFinite(pdf) ? pdf * choice.pmf : 0;
  }

  /** Returns the pdf with which {@link #sampleLi} gives a direction that leads to a primitive. */
  public double pdfLi(int primitive, LightSampleContext at, MutableVec3 direction) {
    int leaf = lights.leafOf(primitive, direction);
    AreaLight light = lights.at(leaf);
    double pdf = 0;
    if (light instanceof PlanarLight planar && planar.first.heightOf(at.position) > 0) {
      if (isFar(planar, at)) {
        pdf = planar.pdf(at.position, direction);
      } else {
        quad.set(planar, at.position);
        pdf = quad.pdf(primitive == planar.first.primitive(), direction);
      }
    } else if (light instanceof AreaLight.Spherical spherical
        && cap.set(spherical.sphere().shape(), at.position)) {
      pdf = 1 / cap.solidAngle();
    }
    return pdf > 0 && Double.isFinite(pdf) ? pdf * lights.tree.pmf(leaf, at) : 0;
  }

  private double samplePlanar(
      PlanarLight light, double u, double v, LightSampleContext at, LightSample out) {
    double height = light.first.heightOf(at.position);
    if (height <= 0) {
      return 0;
    }
    if (!isFar(light, at)) {
      return sampleSolidAngle(light, u, v, at, out);
    }
    double pdf = light.sample(u, v, at.position, height, out);
    findRadiance(light.isUniform() ? light.first : light.halfAt(u, v), light.isUniform(), at, out);
    return pdf;
  }

  private double sampleSolidAngle(
      PlanarLight light, double u, double v, LightSampleContext at, LightSample out) {
    quad.set(light, at.position);
    double pdf = quad.sample(u, v, out.direction);
    Emitter.Triangle face = light.second == null || quad.isInFirst(u) ? light.first : light.second;
    out.distance = face.heightOf(at.position) / Math.max(-out.direction.dot(face.normal()), 1e-12);
    findRadiance(face, light.isUniform(), at, out);
    return pdf;
  }

  private static boolean isFar(PlanarLight light, LightSampleContext at) {
    return light.isBeyond(at.primary ? FAR_FROM_PRIMARY : FAR_FROM_LATER, at.position);
  }

  private void findRadiance(
      Emitter emitter, boolean uniform, LightSampleContext at, LightSample sample) {
    if (uniform) {
      sample.radiance.set(emitter.radiance());
      return;
    }
    ray.origin.set(at.position);
    ray.direction.set(sample.direction);
    ray.tMax = sample.distance;
    reader.read(emitter.primitive(), ray, onLight);
    sample.radiance.set(onLight.emission).scale(onLight.opacity);
  }
}
