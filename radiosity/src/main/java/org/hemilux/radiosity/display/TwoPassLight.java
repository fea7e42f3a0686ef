package org.hemilux.radiosity.display;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.material.DiffuseEquivalent;
import org.hemilux.core.material.GlossyReflection;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.gather.RadianceProbe;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A solution's light for the ray tracer: the indirect light in the place of the ambient term,
 * glossy reflections of it, and the diffuse part of the light that shadow rays would leave grainy.
 * See Wallace, Cohen and Greenberg, "A Two-Pass Solution to the Rendering Equation", SIGGRAPH 1987.
 */
public final class TwoPassLight implements IndirectSource.Solved {
  /** The rays of a glossy reflection, in each sample. */
  private static final int GLOSSY_RAYS = 8;

  /** The samples over which the shadow rays of a pixel are spread, however many it gets. */
  private static final int USUAL_SAMPLES = 4;

  private final Shader.Source source;
  private final Surfaces surfaces;
  private final World exact;
  private final int samples;
  private final Map<String, Number> statistics;

  /** How far behind a tessellated wall a point may lie, in L; 0 if there is none. */
  private final double margin;

  /** For each object, its twin in the tessellated world. */
  private final IdentityHashMap<SceneObject, WorldObject> twins = new IdentityHashMap<>();

  /** Serves points of the exact world from which the surfaces were tessellated. */
  public TwoPassLight(Shader.Source source, RenderContext picture, Map<String, Number> statistics) {
    this.source = source;
    this.statistics = statistics;
    surfaces = source.context().surfaces();
    exact = picture.world();
    samples = dependsOnSamples() ? picture.settings().samples() : USUAL_SAMPLES;
    margin = exact.primitives().count() > exact.primitives().triangleCount() ? 4 * Settings.SAG : 0;
    surfaces.world().objects().forEach(object -> twins.put(object.sceneObject, object));
  }

  @Override
  public boolean dependsOnSamples() {
    return source.radiosity() != null;
  }

  @Override
  public AmbientTerm newAmbientTerm(boolean indirect, boolean direct) {
    return new Term(indirect, direct && source.light().separatesLights());
  }

  @Override
  public Map<String, Number> statistics() {
    return statistics;
  }

  private final class Term implements AmbientTerm {
    private final boolean indirect;
    private final boolean direct;
    private final Shader shader = new Shader(source, samples);
    private final RadianceProbe probe =
        new RadianceProbe(source.context(), source.light().newLookup(source.context()));
    private final GlossyReflection glossy = new GlossyReflection();
    private final SurfaceReader reader = new SurfaceReader(surfaces.world());
    private final Traversal traversal = surfaces.bvh().newTraversal();
    private final SurfaceInteraction twin = new SurfaceInteraction();
    private final Ray ray = new Ray();
    private final MutableVec3 direction = new MutableVec3();
    private final MutableRgb weight = new MutableRgb();
    private final MutableRgb value = new MutableRgb();

    Term(boolean indirect, boolean direct) {
      this.indirect = indirect;
      this.direct = direct;
    }

    @Override
    public boolean hasExtendedLights() {
      return direct;
    }

    /** Files of version 1 and 2 go on showing the light that they showed. */
    @Override
    public boolean tracesGloss() {
      return indirect && source.light().separatesLights();
    }

    @Override
    public void add(SurfaceInteraction point, SobolSampler sampler, MutableRgb radiance) {
      boolean traced = tracesGloss() && glossy.set(point);
      if (traced) {
        weight.set(point.diffuse);
      } else {
        DiffuseEquivalent.besideRayTree(point, weight);
      }
      SurfaceInteraction at = weight.isBlack() && !traced ? null : onSurfaces(point);
      if (at == null) {
        return;
      }
      if (!weight.isBlack()) {
        shader.lookup.locate(at);
        shader.findDiffuse(at, sampler);
        radiance.addProduct(weight, shader.bounced, indirect ? 1 / Math.PI : 0);
        if (direct) {
          radiance.addProduct(point.diffuse, shader.extended(sampler).add(shader.sky), 1 / Math.PI);
        }
      }
      if (traced) {
        addGlossy(at, sampler, radiance);
      }
    }

    /** The lights themselves are in the highlights of the local model. */
    private void addGlossy(SurfaceInteraction at, SobolSampler sampler, MutableRgb radiance) {
      var us = new double[2 * GLOSSY_RAYS];
      sampler.nextSet();
      for (int i = 0; i < GLOSSY_RAYS; i++) {
        sampler.member(i, GLOSSY_RAYS);
        us[2 * i] = sampler.u;
        us[2 * i + 1] = sampler.v;
      }
      for (int i = 0; i < GLOSSY_RAYS; i++) {
        if (glossy.sample(us[2 * i], us[2 * i + 1], direction, weight)) {
          at.keepToSide(direction, 1);
          probe.trace(at, direction, sampler, value);
          radiance.addProduct(weight, value, 1.0 / GLOSSY_RAYS);
        }
      }
    }

    /** Returns the same point on the tessellated surfaces, if there is one. */
    private @Nullable SurfaceInteraction onSurfaces(SurfaceInteraction point) {
      if (exact.equals(surfaces.world())) {
        return point;
      }
      WorldObject object = exact.objectOf(point.primitive);
      WorldObject other = Objects.requireNonNull(twins.get(object.sceneObject));
      int triangle =
          exact.primitives().isTriangle(point.primitive)
              ? other.firstPrimitive + point.primitive - object.firstPrimitive
              : triangleUnder(point, object, other);
      if (triangle == Traversal.MISS) {
        return null;
      }
      double back = retreatFromWall(point);
      ray.origin.set(point.position).addScaled(point.toEye, back);
      ray.direction.set(point.faceNormal).negate();
      ray.tMax = 0;
      ray.width = point.width;
      reader.read(triangle, ray, twin);
      twin.toEye.set(point.toEye.dot(twin.faceNormal) > 0 ? point.toEye : twin.faceNormal);
      return twin;
    }

    /**
     * The rim of a round room's floor lies beyond the tessellated wall, in the dark, and is drawn
     * back. Other points stay, or they might end up under something thin.
     */
    private double retreatFromWall(SurfaceInteraction point) {
      double length = margin * surfaces.scale().at(point.position);
      ray.direction.set(point.toEye);
      point.spawnRay(ray, 1);
      ray.tMax = length;
      return length == 0 || traversal.anyHit(ray) == Traversal.MISS ? 0 : length;
    }

    /** The tessellation lies just inside its sphere or cone. */
    private int triangleUnder(SurfaceInteraction point, WorldObject object, WorldObject other) {
      ray.direction.set(point.faceNormal).scale(point.front == object.facesInward() ? 1 : -1);
      ray.unbounded().origin.set(point.position).addScaled(ray.direction, -4 * point.epsilon);
      int hit = traversal.closestHit(ray);
      while (hit != Traversal.MISS && !surfaces.world().objectOf(hit).equals(other)) {
        Tracer.resume(ray, Double.POSITIVE_INFINITY);
        hit = traversal.closestHit(ray);
      }
      return hit;
    }
  }
}
