package org.hemilux.core.material;

import org.hemilux.core.scene.Material;

/**
 * The inside of an object that light can enter. Closed bodies nest: each surface refracts by the
 * indices on its two sides, and where bodies overlap, one fills the space and the other's surface
 * does not count.
 *
 * <p>Parameter: the priority, 0 by default. Among equals, a translucent body comes before a clear
 * one, and then the smaller one, as an ice cube before its water. An open surface, an index below 1
 * and a stated outer index do not nest: they refract by their own ratio. A closed surface that
 * faces inwards is a cavity. See Schmidt and Budge, "Simple Nested Dielectrics in Ray Traced
 * Images", JGT 2002.
 */
public final class Body {
  final CompiledMaterial material;
  final HomogeneousMedium medium;
  final boolean nests;
  final boolean cavity;
  final boolean refracts;

  /** Whether {@link #index} is that of its inside, and not relative to what lies around. */
  final boolean hasAbsoluteIndex;

  final double index;

  private final double volume;

  /** Takes the volume that the fronts enclose, which is infinite if they are not closed. */
  public Body(CompiledMaterial material, double signedVolume) {
    Material inside = material.interior;
    this.material = material;
    nests = Double.isFinite(signedVolume) && inside.outerIor() == 0 && inside.ior() >= 1;
    refracts = inside.transmission() > 0 && !inside.thin();
    cavity = nests && refracts && signedVolume < 0;
    volume = signedVolume < 0 && !cavity ? Double.POSITIVE_INFINITY : Math.abs(signedVolume);
    hasAbsoluteIndex = refracts && (nests || (Double.isFinite(volume) && inside.outerIor() > 0));
    index = cavity ? 1 : inside.ior();
    medium =
        cavity
            ? HomogeneousMedium.VACUUM
            : CompiledMaterial.hasSubsurface(inside)
                ? Subsurface.of(inside, inside.diffuse().rgb(), 0)
                : HomogeneousMedium.of(inside.medium());
  }

  public boolean isClosed() {
    return Double.isFinite(volume);
  }

  /** Tells whether a ray that meets the front, or else the back, goes in. */
  public boolean isEnteredFrom(boolean front) {
    return front != cavity;
  }

  /** Tells whether it fills the space where it overlaps another. */
  public boolean outranks(Body other) {
    int lead = Integer.compare(material.interior.priority(), other.material.interior.priority());
    if (lead != 0) {
      return lead > 0;
    }
    boolean differInKind = isClosed() && other.isClosed() && refracts != other.refracts;
    return differInKind ? other.refracts : volume < other.volume;
  }
}
