package org.hemilux.core.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.colour.Colour;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a method renders. A scene without a camera is framed, and one without any light
 * is lit, when it is rendered.
 */
public final class Scene {
  private final List<SceneObject> objects;
  private final List<Light> lights;
  private final Map<String, Camera> cameras;
  private final @Nullable Colour background;
  private final Map<String, String> defaults;
  private final Volume medium;

  private Scene(Builder builder) {
    objects = List.copyOf(builder.objects);
    lights = List.copyOf(builder.lights);
    cameras = Collections.unmodifiableMap(new LinkedHashMap<>(builder.cameras));
    background = builder.background;
    medium = builder.medium;
    defaults = Collections.unmodifiableMap(new LinkedHashMap<>(builder.defaults));
  }

  /** Starts from a scene without objects, lights, cameras or a background. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this scene, which it leaves alone. */
  public Builder toBuilder() {
    var builder = new Builder();
    builder.objects.addAll(objects);
    builder.lights.addAll(lights);
    builder.cameras.putAll(cameras);
    builder.background = background;
    builder.medium = medium;
    builder.defaults.putAll(defaults);
    return builder;
  }

  /** Returns the objects in the order given, as a list that cannot be changed. */
  public List<SceneObject> objects() {
    return objects;
  }

  /** Returns the lights in the order given. Area lights are among the {@link #objects} instead. */
  public List<Light> lights() {
    return lights;
  }

  /** Returns the cameras by name, in the order given. */
  public Map<String, Camera> cameras() {
    return cameras;
  }

  /** Returns the first camera, which a render uses unless it is given another. */
  public Optional<Camera> camera() {
    return cameras.values().stream().findFirst();
  }

  /** Returns the radiance behind everything, if it was set; see {@link Builder#background}. */
  public Optional<Colour> background() {
    return Optional.ofNullable(background);
  }

  /** Returns what fills the space between the objects; see {@link Builder#medium}. */
  public Volume medium() {
    return medium;
  }

  /** Returns the settings that the scene suggests; see {@link Builder#defaultSetting}. */
  public Map<String, String> defaults() {
    return defaults;
  }

  /** Collects the parts of a scene. */
  public static final class Builder {
    private final List<SceneObject> objects = new ArrayList<>();
    private final List<Light> lights = new ArrayList<>();
    private final Map<String, Camera> cameras = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private @Nullable Colour background;
    private Volume medium = Volume.VACUUM;

    private Builder() {}

    /** Adds an object, which is also an area light if its material emits. */
    public Builder add(SceneObject object) {
      objects.add(object);
      return this;
    }

    /** Adds an object without a name or a transform. */
    public Builder add(Shape shape, Material material) {
      return add(new SceneObject("", shape, material));
    }

    /** Adds a light without a surface. */
    public Builder add(Light light) {
      lights.add(light);
      return this;
    }

    /** Adds or replaces the camera named {@code main}. */
    public Builder camera(Camera camera) {
      return camera("main", camera);
    }

    /** Adds a camera, or replaces the one of that name. */
    public Builder camera(String name, Camera camera) {
      cameras.put(name, camera);
      return this;
    }

    /**
     * Sets the radiance seen where the eye, a mirror or glass looks at nothing. It lights nothing.
     * Without it, such rays see the infinite (sky and environment) lights, or black.
     */
    public Builder background(Colour radiance) {
      background = Checks.colour(radiance, "background");
      return this;
    }

    /**
     * Fills the space between the objects, as fog does; a vacuum by default. It ends at a sphere
     * around the objects, the point lights and the camera, so that the sun and the sky get in.
     */
    public Builder medium(Volume volume) {
      medium = volume;
      return this;
    }

    /**
     * Suggests a value for a flag of the command line, which the flag itself overrides. The name
     * has no dashes in front: {@code defaultSetting("size", "800x600")}.
     */
    public Builder defaultSetting(String flag, String value) {
      defaults.put(flag, value);
      return this;
    }

    /** Returns a scene that later changes to this builder leave alone. */
    public Scene build() {
      return new Scene(this);
    }
  }
}
