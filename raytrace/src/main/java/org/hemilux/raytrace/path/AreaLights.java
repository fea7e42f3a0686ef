package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.light.Beam;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.SphericalCap;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/** Draws directions to the surfaces that emit. Each thread needs its own. */
final class AreaLights {
  // From beyond so many of its radii, a panel is sampled by area, which is far cheaper than by
  // solid angle and nearly as good. Where the eye does not look, the bounces add more noise.
  private static final double FAR_IF_SEEN = 3;
  private static final double FAR_IF_UNSEEN = 1.5;

  private final LampChoice choice;
  private final SurfaceReader reader;
  private final LampChoice.Draw draw = new LampChoice.Draw();
  private final PanelView view = new PanelView();
  private final SphericalCap cap = new SphericalCap();
  private final Ray ray = new Ray();
  private final SurfacePoint spot = new SurfacePoint();

  AreaLights(LampChoice choice, World world) {
    this.choice = choice;
    reader = new SurfaceReader(world);
  }

  /**
   * Draws a beam that holds the radiance from its direction, and returns that direction's density,
   * or 0 if there is none.
   */
  double sample(double u, double v, Receiver at, Beam beam) {
    Lamp lamp = choice.draw(u, at.position, at.normal, draw);
    double density = 0;
    if (lamp instanceof Panel panel) {
      density = sample(panel, draw.rest, v, at, beam);
    } else if (lamp instanceof Lamp.Globe globe && cap.set(globe.sphere().shape(), at.position)) {
      beam.distance = cap.sample(draw.rest, v, beam.direction);
      shine(globe.sphere(), globe.isEven(), at, beam);
      density = 1 / cap.solidAngle();
    }
    return Double.isFinite(density) ? density * draw.probability : 0;
  }

  private double sample(Panel panel, double u, double v, Receiver at, Beam beam) {
    double height = panel.first.heightOf(at.position);
    if (height <= 0) {
      return 0;
    }
    if (!isFar(panel, at)) {
      return sampleNearby(panel, u, v, at, beam);
    }
    double density = panel.sample(u, v, at.position, height, beam);
    shine(panel.isEven() ? panel.first : panel.halfAt(u, v), panel.isEven(), at, beam);
    return density;
  }

  private double sampleNearby(Panel panel, double u, double v, Receiver at, Beam beam) {
    view.set(panel, at.position);
    double density = view.sample(u, v, beam.direction);
    Emitter.Triangle face = panel.second == null || view.isInFirst(u) ? panel.first : panel.second;
    beam.distance =
        face.heightOf(at.position) / Math.max(-beam.direction.dot(face.normal()), 1e-12);
    shine(face, panel.isEven(), at, beam);
    return density;
  }

  /** Returns the density with which {@link #sample} gives a direction that leads to a primitive. */
  double density(int primitive, Receiver at, MutableVec3 direction) {
    Lamp lamp = choice.lamp(primitive);
    double density = 0;
    if (lamp instanceof Panel panel && panel.first.heightOf(at.position) > 0) {
      if (isFar(panel, at)) {
        density = panel.density(at.position, direction);
      } else {
        view.set(panel, at.position);
        density = view.density(primitive == panel.first.primitive(), direction);
      }
    } else if (lamp instanceof Lamp.Globe globe && cap.set(globe.sphere().shape(), at.position)) {
      density = 1 / cap.solidAngle();
    }
    return density > 0 && Double.isFinite(density)
        ? density * choice.probability(primitive, at.position, at.normal)
        : 0;
  }

  private static boolean isFar(Panel panel, Receiver at) {
    return panel.isBeyond(at.seen ? FAR_IF_SEEN : FAR_IF_UNSEEN, at.position);
  }

  private void shine(Emitter emitter, boolean even, Receiver at, Beam beam) {
    if (even) {
      beam.irradiance.set(emitter.radiance());
      return;
    }
    ray.origin.set(at.position);
    ray.direction.set(beam.direction);
    ray.tMax = beam.distance;
    reader.read(emitter.primitive(), ray, spot);
    beam.irradiance.set(spot.emission).scale(spot.opacity);
  }
}
