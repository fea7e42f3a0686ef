package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Material;
import org.jspecify.annotations.Nullable;

/** The directions and the material's parameters at one point, as seen from one side. */
public class ShadingPoint {
  private static final CompiledMaterial NONE = new CompiledMaterial(Material.builder().build());

  /** V, or ωo: the unit direction back along the ray. */
  public final MutableVec3 toEye = new MutableVec3();

  /** The geometric normal, on the side of V. */
  public final MutableVec3 faceNormal = new MutableVec3();

  /** N: the shading normal, interpolated and bumped, on the side of V. */
  public final MutableVec3 normal = new MutableVec3();

  /** Whether V is on the front. */
  public boolean front;

  public CompiledMaterial material = NONE;

  /** Ke on the front and black on the back; for an unlit surface, its colour on both. */
  public final MutableRgb emission = new MutableRgb();

  /** kd, less the part that is metal or glass. */
  public final MutableRgb diffuse = new MutableRgb();

  /** The fraction of the surface that is there at all. */
  public double opacity;

  // The other parameters, with textures and vertex colours applied.
  final MutableRgb ambient = new MutableRgb();
  final MutableRgb specular = new MutableRgb();
  final MutableRgb mirror = new MutableRgb();
  final MutableRgb filter = new MutableRgb();
  double transmission;
  double metallic;
  double roughness;
  double exponent;

  /** 1 or −1 if the parameters hold all over the material's front or back, and otherwise 0. */
  int constantSide;

  private @Nullable Bsdf bsdf;

  /** Returns the BSDF here, which is valid until this point changes. */
  public final Bsdf bsdf() {
    if (bsdf == null) {
      bsdf = new Bsdf();
    }
    bsdf.set(this);
    return bsdf;
  }

  /** Tells whether any light passes through the material itself. */
  public final boolean transmits() {
    return transmission != 0;
  }

  /** Dims light by Beer's law if it came here through a length of the object's inside. */
  public final void absorb(double length, MutableRgb light) {
    if (!front && length > 0) {
      light.absorb(material.absorption, length);
    }
  }

  /**
   * Mirrors a direction in the geometric surface if the shading normal sent it to the wrong side.
   *
   * @param side 1 for the side of V, −1 for the other
   */
  public final void keepToSide(MutableVec3 direction, int side) {
    double height = direction.dot(faceNormal);
    if (height * side < 0) {
      direction.addScaled(faceNormal, -2 * height);
    }
  }
}
