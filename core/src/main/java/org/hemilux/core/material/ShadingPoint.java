package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Material;
import org.jspecify.annotations.Nullable;

/** The directions and the material's parameters at one point, as seen from one side. */
public class ShadingPoint {
  private static final CompiledMaterial NONE = new CompiledMaterial(Material.builder().build());

  /** Marks a point that lies in a medium and on no surface. */
  private static final CompiledMaterial IN_MEDIUM = CompiledMaterial.ofMedium();

  /** V, or ωo: the unit direction back along the ray. */
  public final MutableVec3 toEye = new MutableVec3();

  /** The geometric normal, on the side of V. */
  public final MutableVec3 faceNormal = new MutableVec3();

  /** N: the shading normal, interpolated and bumped, on the side of V. */
  public final MutableVec3 normal = new MutableVec3();

  /** Whether V is on the front. */
  public boolean front;

  public CompiledMaterial material = NONE;

  /** Ke if this side emits; for an unlit surface, its colour. */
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

  /** The index behind the front over that before it, if {@link Medium} has found it; else 0. */
  double relativeIndex;

  /**
   * The bodies that a path is in once it has crossed the surface here, which {@link Medium} finds.
   */
  BodyStack beyond = BodyStack.EMPTY;

  private @Nullable Bsdf bsdf;
  private @Nullable ExtendedParameters extended;

  /**
   * Returns the parameters that plain materials lack; they are set only for materials that have
   * them.
   */
  public final ExtendedParameters extended() {
    if (extended == null) {
      extended = new ExtendedParameters();
    }
    return extended;
  }

  /** Tells whether light scatters here in a medium. The normals then are V, and mean nothing. */
  public final boolean isInMedium() {
    return material.equals(IN_MEDIUM);
  }

  /** Makes this a point in a medium, once V is set. */
  final void setInMedium(double asymmetry) {
    material = IN_MEDIUM;
    normal.set(faceNormal.set(toEye));
    front = true;
    emission.set(0);
    diffuse.set(1);
    specular.set(0);
    mirror.set(0);
    opacity = 1;
    transmission = metallic = 0;
    constantSide = 0;
    extended().asymmetry = asymmetry;
  }

  final boolean isLambert() {
    return !material.extended && transmission == 0 && specular.isBlack() && mirror.isBlack();
  }

  /** Returns α of the microfacets, across their stretch. */
  final double alpha() {
    return roughness * roughness;
  }

  /** Returns α along their stretch. */
  final double stretchedAlpha() {
    double strength = extended().anisotropy;
    return alpha() + (1 - alpha()) * strength * strength;
  }

  final MutableVec3 clearcoatNormal() {
    return material.hasClearcoatNormal ? extended().clearcoatNormal : normal;
  }

  /** Tells whether sheen and clearcoat cover the side of V (1) or the other (−1). */
  final boolean hasLayersOn(int side) {
    return front == (side > 0) || !material.boundsBody;
  }

  /**
   * Returns the point of a mixture's first (0) or second (1) material, as it was last evaluated.
   */
  final ShadingPoint storedPart(int index) {
    ShadingPoint part = extended().parts[index];
    if (part == null) {
      part = new ShadingPoint();
      extended().parts[index] = part;
    }
    part.front = front;
    return part;
  }

  /** As above, with this point's directions. */
  final ShadingPoint part(int index) {
    ShadingPoint part = storedPart(index);
    part.toEye.set(toEye);
    part.faceNormal.set(faceNormal);
    part.normal.set(normal);
    part.relativeIndex = part.material.boundsBody ? relativeIndex : 0;
    part.extended().tangent.set(extended().tangent);
    part.extended().bitangent.set(extended().bitangent);
    part.extended().clearcoatNormal.set(clearcoatNormal());
    return part;
  }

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
