package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * A light without a surface; an area light is an object whose material emits. Amounts are physical:
 * a classic light of colour Ip has an intensity or irradiance of π·Ip. A {@code specular} amount
 * takes the place of the ordinary one in the highlights of the local model.
 */
public sealed interface Light {
  /** Ia: radiance that the local model adds everywhere, as ka·Ia. */
  record Ambient(Colour radiance) implements Light {
    /** Throws IllegalArgumentException unless the colour's components are from 0 to 1e18. */
    public Ambient {
      Checks.colour(radiance, "ambient light");
    }
  }

  /**
   * A punctual light. Gives E⊥ = intensity · distribution · attenuation: a bulb, a spot light or a
   * luminaire.
   */
  record Point(
      Vec3 position,
      Colour intensity,
      Colour specular,
      Attenuation attenuation,
      Distribution distribution)
      implements Light {
    /**
     * Throws IllegalArgumentException unless the position is finite and the colours are from 0 to
     * 1e18.
     */
    public Point {
      Checks.finite(position, "a light's position");
      Checks.colour(intensity, "intensity");
      Checks.colour(specular, "specular intensity");
    }

    /** A physical bulb: E⊥ = I/d². */
    public Point(Vec3 position, Colour intensity) {
      this(position, intensity, intensity, Attenuation.INVERSE_SQUARE, Distribution.UNIFORM);
    }
  }

  /**
   * A directional light: parallel rays that travel along {@code direction} and give an irradiance
   * E⊥.
   */
  record Distant(Vec3 direction, Colour irradiance, Colour specular) implements Light {
    /**
     * Normalises the direction. Throws IllegalArgumentException if it is zero, or a colour is not
     * from 0 to 1e18.
     */
    public Distant {
      direction = Checks.unit(direction, "a light's direction");
      Checks.colour(irradiance, "irradiance");
      Checks.colour(specular, "specular irradiance");
    }

    /** A physical sun, whose highlights have the same irradiance as the rest. */
    public Distant(Vec3 direction, Colour irradiance) {
      this(direction, irradiance, irradiance);
    }
  }

  /** Shines from the camera's eye, wherever that is, and gives E⊥ at any distance. */
  record Headlight(Colour irradiance, Colour specular) implements Light {
    /** Throws IllegalArgumentException unless the colours are from 0 to 1e18. */
    public Headlight {
      Checks.colour(irradiance, "irradiance");
      Checks.colour(specular, "specular irradiance");
    }
  }

  /** An infinite light with one radiance above the horizon and another below it. */
  record Hemisphere(Vec3 up, Colour sky, Colour ground) implements Light {
    /**
     * Normalises {@code up}. Throws IllegalArgumentException if it is zero, or a colour is not from
     * 0 to 1e18.
     */
    public Hemisphere {
      up = Checks.unit(up, "up");
      Checks.colour(sky, "sky");
      Checks.colour(ground, "ground");
    }
  }

  /**
   * An infinite light (image-based lighting) from a latitude-longitude map, times a tint. Before it
   * is turned by {@code orientation}, the map's top is +Y, its centre −Z, and +X lies right of the
   * centre.
   */
  record Environment(Image map, Colour tint, Transform orientation) implements Light {
    /**
     * Throws IllegalArgumentException if the orientation flattens space, or the tint is not from 0
     * to 1e18.
     */
    public Environment {
      Checks.colour(tint, "an environment's strength");
      Checks.positive(Math.abs(orientation.determinant()), "an environment's scale");
    }
  }

  /** Returns this light at its place after a transform. Its strength stays as it is. */
  default Light transformed(Transform t) {
    return switch (this) {
      case Ambient _, Headlight _ -> this;
      case Point p ->
          new Point(
              t.point(p.position),
              p.intensity,
              p.specular,
              p.attenuation,
              p.distribution.transformed(t));
      case Distant d -> new Distant(t.direction(d.direction), d.irradiance, d.specular);
      case Hemisphere h -> new Hemisphere(t.direction(h.up), h.sky, h.ground);
      case Environment e -> new Environment(e.map, e.tint, e.orientation.then(t));
    };
  }
}
