package org.hemilux.core.light;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.world.World;
import org.jspecify.annotations.Nullable;

/** All the lights of a world, sorted by how they are sampled. */
public final class Lighting {
  private final List<PunctualLight> punctual = new ArrayList<>();
  private final List<InfiniteLight> infiniteLights = new ArrayList<>();
  private final World world;
  private final List<Emitter> emitters;
  private final @Nullable LightTree tree;
  private final @Nullable Rgb background;
  private Rgb ambient = Rgb.BLACK;
  private @Nullable AreaLights areaLights;

  /**
   * Gathers the world's emitters and further lights.
   *
   * @param lights in the scene's coordinates, like the camera that a headlight follows
   * @param background what is seen in place of the infinite lights, if anything
   */
  public Lighting(World world, List<Light> lights, Camera camera, @Nullable Rgb background) {
    this.world = world;
    this.background = background;
    emitters = List.copyOf(Emitters.of(world));
    tree = emitters.isEmpty() ? null : new LightTree(emitters);
    for (Light light : lights) {
      switch (fixed(light, camera)) {
        case Light.Ambient a -> ambient = ambient.plus(a.radiance().rgb());
        case Light.Point p ->
            punctual.add(
                new PunctualLight.Point(
                    p.position().minus(world.origin()),
                    p.intensity().rgb(),
                    p.specular().rgb(),
                    p.attenuation(),
                    p.distribution()));
        case Light.Distant d ->
            punctual.add(
                new PunctualLight.Distant(
                    d.direction().times(-1), d.irradiance().rgb(), d.specular().rgb()));
        case Light.Headlight h -> throw new IllegalStateException("not fixed: " + h);
        case Light.Hemisphere h ->
            infiniteLights.add(
                new InfiniteLight.Hemispheres(h.up(), h.sky().rgb(), h.ground().rgb()));
        case Light.Environment e -> infiniteLights.add(new EnvironmentMap(e));
      }
    }
  }

  /** Turns a headlight into the light that it is for one camera; others stay as they are. */
  public static Light fixed(Light light, Camera camera) {
    if (!(light instanceof Light.Headlight(Colour irradiance, Colour specular))) {
      return light;
    }
    return camera.projection() instanceof Camera.Orthographic
        ? new Light.Distant(camera.at().minus(camera.eye()), irradiance, specular)
        : new Light.Point(
            camera.eye(), irradiance, specular, Attenuation.NONE, Distribution.UNIFORM);
  }

  /** Returns Ia, which only the local model uses. */
  public Rgb ambient() {
    return ambient;
  }

  public List<PunctualLight> punctual() {
    return List.copyOf(punctual);
  }

  public List<InfiniteLight> infiniteLights() {
    return List.copyOf(infiniteLights);
  }

  World world() {
    return world;
  }

  public List<Emitter> emitters() {
    return emitters;
  }

  /** Returns the tree of the emitters, if there are any. */
  public @Nullable LightTree tree() {
    return tree;
  }

  /** Returns a sampler of the area lights for one thread, if there are any. */
  public synchronized @Nullable AreaLightSampler newAreaLightSampler() {
    if (areaLights == null && !emitters.isEmpty()) {
      areaLights = new AreaLights(emitters, world);
    }
    return areaLights == null ? null : new AreaLightSampler(areaLights, world);
  }

  /** Tells whether the {@link #background} is the same in every direction. */
  public boolean hasPlainBackground() {
    return background != null || infiniteLights.isEmpty();
  }

  /** Gives what the eye, a mirror or glass sees along a ray that meets nothing. */
  public MutableRgb background(MutableVec3 direction, MutableRgb out) {
    if (background != null) {
      return out.set(background);
    }
    double r = 0;
    double g = 0;
    double b = 0;
    for (int i = 0; i < infiniteLights.size(); i++) {
      infiniteLights.get(i).smoothRadiance(direction, out);
      r += out.r;
      g += out.g;
      b += out.b;
    }
    return out.set(r, g, b);
  }
}
