package org.hemilux.raytrace.bsdf;

import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.shading.Highlight;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.raytrace.bsdf.Scatter.Kind;

/**
 * How one point scatters light towards the eye: a sum of lobes, a mirror ray and a ray through
 * glass. Radiance counts as L/n², so it does not change where it enters glass. Each thread needs
 * its own.
 */
public final class Bsdf {
  private static final int MOST_LOBES = 3;

  private final Shares shares = new Shares();
  private final Frame frame = new Frame();
  private final Lambert lambert = new Lambert();
  private final Phong phong = new Phong(frame);
  private final Blinn blinn = new Blinn(frame);
  private final CookTorrance cookTorrance = new CookTorrance(frame);
  private final RoughGlass roughGlass = new RoughGlass(frame);
  private final MutableRgb scratch = new MutableRgb();

  // Each part is drawn in proportion to its stake, an estimate of how much it reflects.
  private final Lobe[] lobes = new Lobe[MOST_LOBES];
  private final double[] stakes = new double[MOST_LOBES];
  private int lobeCount;
  private double mirrorStake;
  private double totalStake;
  private final MutableRgb mirror = new MutableRgb();
  private final MutableRgb clear = new MutableRgb();

  private SurfacePoint point = new SurfacePoint();

  /** Whether it is plain Lambert, as most surfaces are, with nothing to choose or to weigh. */
  private boolean matt;

  private boolean frosted;
  private boolean sheet;
  private double eta;
  private double glint;

  /** Takes the point, which must stay as it is for as long as this is used. */
  public void set(SurfacePoint surface) {
    point = surface;
    shares.set(point);
    lobeCount = 0;
    totalStake = mirrorStake = 0;
    mirror.set(shares.kr);
    clear.set(0);
    frosted = false;
    glint = shares.mirroredHighlight;
    lambert.set(shares.kd, point.normal);
    matt = shares.areMatt();
    if (!matt) {
      frame.set(point);
      addReflection(point.appearance.material);
      addGlass(point.appearance.material);
      mirrorStake = shinyStake(mirror);
      totalStake += mirrorStake + clear.max();
    }
    add(lambert, shares.kd.max());
  }

  private void addReflection(Material material) {
    if (material.model() == ReflectionModel.COOK_TORRANCE && !shares.ks.isBlack()) {
      addCoat();
      return;
    }
    if (material.fresnel() && shares.kt == 0 && !mirror.isBlack()) {
      // At grazing angles, the mirror takes all the light that the lobes leave.
      scratch.set(1).addScaled(shares.kd, -1).addScaled(shares.ks, -1);
      mirror.mix(scratch, Fresnel.rise(frame.cos));
    }
    if (!shares.ks.isBlack()) {
      add(
          material.model() == ReflectionModel.PHONG
              ? phong.set(shares.ks, point.exponent)
              : blinn.set(shares.ks, point.exponent),
          shares.ks.max());
    }
  }

  private void addCoat() {
    double grazing = Math.max(0, 1 - shares.kt - shares.kr.max());
    scratch.set(grazing).mix(shares.ks, 1 - Fresnel.rise(frame.cos));
    if (isRough()) {
      add(cookTorrance.set(shares.ks, grazing, alpha()), shinyStake(scratch));
    } else {
      mirror.add(scratch);
      glint = 1;
    }
    if (!shares.kd.isBlack()) {
      lambert.coat(point.normal.dot(point.toEye), isRough() ? point.roughness : 0);
    }
  }

  private void addGlass(Material material) {
    if (shares.kt == 0) {
      return;
    }
    sheet = material.thin() || material.ior() == 1;
    eta = material.thin() && !material.fresnel() ? 1 : Fresnel.eta(point);
    frosted =
        material.model() == ReflectionModel.COOK_TORRANCE
            && isRough()
            && (material.thin() || !sheet);
    if (frosted) {
      add(roughGlass.set(shares.kt, shares.filter, eta, sheet, alpha()), shares.kt);
      lambert.face(frame.normal); // one normal must tell reflection from transmission
    } else {
      double reflected = eta == 1 ? 0 : Fresnel.reflectance(frame.cos, eta);
      mirror.add(scratch.set(shares.kt * reflected));
      clear.set(shares.filter).scale(shares.kt * (1 - reflected));
      glint = material.model() == ReflectionModel.COOK_TORRANCE ? 1 : glint;
    }
  }

  /** A faint reflection of something bright is worth more rays than its share of the light. */
  private double shinyStake(MutableRgb share) {
    return share.isBlack() ? 0 : Math.max(share.max(), shares.kd.max() / 4);
  }

  private double alpha() {
    return point.roughness * point.roughness;
  }

  private boolean isRough() {
    return alpha() >= Highlight.LEAST_ALPHA;
  }

  private void add(Lobe lobe, double stake) {
    if (stake > 0) {
      lobes[lobeCount] = lobe;
      stakes[lobeCount++] = stake;
      totalStake += stake;
    }
  }

  /** Tells whether it has a lobe, without which sampling the lights is of no use. */
  public boolean spreads() {
    return lobeCount > 0;
  }

  /** Tells whether it is plain Lambert, and so looks the same from every direction. */
  public boolean isMatt() {
    return matt;
  }

  /** Tells whether it is a mirror or clear glass, and nothing else. */
  public boolean isSmooth() {
    return lobeCount == 0 && totalStake > 0;
  }

  /** Tells whether a lobe gathers light from behind the surface. */
  public boolean isFrosted() {
    return frosted;
  }

  /** Returns the side that the lobes take light along L from: 1 for the eye's, −1 for the other. */
  public int side(MutableVec3 l) {
    return frosted && frame.normal.dot(l) < 0 ? -1 : 1;
  }

  /** Returns the part of the local model's highlight that stands for a mirror image of a light. */
  public double glint() {
    return glint;
  }

  /** Gives the colour of the surface as a whole. */
  public MutableRgb albedo(MutableRgb out) {
    return out.set(shares.kd).add(shares.ks).add(shares.kr).addScaled(shares.filter, shares.kt);
  }

  /** Gives the share that goes straight on, as it does through a smooth sheet. */
  public void straight(MutableRgb out) {
    out.set(clear).scale(sheet ? 1 : 0);
  }

  /** Gives the share that would pass smooth glass if that did not bend it: as through a pane. */
  public void unbent(MutableRgb out) {
    if (sheet || frosted || shares.kt == 0) {
      out.set(clear);
    } else {
      double index = Math.max(eta, 1 / eta);
      out.set(shares.filter).scale(shares.kt * (1 - Fresnel.reflectance(frame.cos, index)));
    }
  }

  /** Gives f·|N·L| of the lobes, and returns the density with which they are sampled along L. */
  public double evaluate(MutableVec3 l, MutableRgb out) {
    out.set(0);
    if (matt) {
      return lambert.evaluate(l, out);
    }
    double density = 0;
    for (int i = 0; i < lobeCount; i++) {
      density += stakes[i] * lobes[i].evaluate(l, out);
    }
    return density > 0 ? density / totalStake : 0;
  }

  /** Maps a point of the unit cube to a way on, and tells whether the light goes on at all. */
  public boolean sample(double u, double v, double w, Scatter out) {
    return matt ? sampleMatt(u, v, out) : sampleMixture(u, v, w, out);
  }

  private boolean sampleMatt(double u, double v, Scatter out) {
    lambert.sample(u, v, 0, out.direction);
    out.kind = Kind.SPREAD;
    out.side = 1;
    out.density = point.normal.dot(out.direction) * (1 / Math.PI);
    out.weight.set(shares.kd);
    return spreads() && out.density > 0;
  }

  private boolean sampleMixture(double u, double v, double w, Scatter out) {
    double rest = u * totalStake; // chooses a part, and what is left of it is still stratified
    for (int i = 0; i < lobeCount; i++) {
      if (rest < stakes[i]) {
        return lobes[i].sample(rest / stakes[i], v, w, out.direction) && spread(out);
      }
      rest -= stakes[i];
    }
    if (rest < mirrorStake) {
      out.direction.set(frame.mirrored);
      return single(Kind.SPECULAR, 1, mirror, mirrorStake, out);
    }
    if (clear.isBlack()) {
      return false;
    }
    if (sheet) {
      out.direction.set(frame.toEye).negate();
      return single(Kind.STRAIGHT, -1, clear, clear.max(), out);
    }
    point.keepToSide(Fresnel.refract(frame.toEye, frame.normal, eta, out.direction), -1);
    return single(Kind.SPECULAR, -1, clear, clear.max(), out);
  }

  private boolean spread(Scatter out) {
    out.kind = Kind.SPREAD;
    out.side = side(out.direction);
    out.density = evaluate(out.direction, out.weight);
    out.weight.scale(1 / out.density);
    return out.density > 0;
  }

  private boolean single(Kind kind, int side, MutableRgb share, double stake, Scatter out) {
    out.kind = kind;
    out.side = side;
    out.weight.set(share).scale(totalStake / stake);
    out.minor = stake < totalStake / 2;
    return true;
  }
}
