package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.BsdfSample.Kind;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.jspecify.annotations.Nullable;

/**
 * The BSDF at one point: a sum of {@link Lobe}s, and the delta distributions of a mirror and of
 * smooth glass. V, or ωo, is fixed, and L, or ωi, varies. Paths carry radiance over n², which does
 * not change where it enters glass; so refraction has no factor of η², and f is its own adjoint,
 * but for {@link #adjointFactor}. Each thread needs its own.
 */
public final class Bsdf {
  private static final int MOST_LOBES = 3;

  private final LobeWeights weights = new LobeWeights();
  private final ShadingFrame frame = new ShadingFrame();
  private final LambertLobe lambert = new LambertLobe();
  private final PhongLobe phong = new PhongLobe(frame);
  private final BlinnLobe blinn = new BlinnLobe(frame);
  private final CookTorranceLobe cookTorrance = new CookTorranceLobe(frame);
  private final RoughDielectricLobe roughDielectric = new RoughDielectricLobe(frame);
  private final MutableRgb scratch = new MutableRgb();

  // Each component is sampled in proportion to its importance, an estimate of its albedo.
  private final Lobe[] lobes = new Lobe[MOST_LOBES];
  private final double[] importances = new double[MOST_LOBES];
  private int lobeCount;
  private double mirrorImportance;
  private double totalImportance;
  private final MutableRgb mirror = new MutableRgb();
  private final MutableRgb transmitted = new MutableRgb();

  private ShadingPoint point = new ShadingPoint();

  /** Whether it is plain Lambert, as most surfaces are, with nothing to choose or to weigh. */
  private boolean diffuseOnly;

  private boolean roughTransmission;
  private boolean thin;
  private double eta;
  private double highlightFraction;

  /** Takes the point, which must stay as it is for as long as this is used. */
  public void set(ShadingPoint surface) {
    point = surface;
    weights.set(point);
    lobeCount = 0;
    totalImportance = mirrorImportance = 0;
    mirror.set(weights.kr);
    transmitted.set(0);
    roughTransmission = false;
    highlightFraction = weights.mirroredHighlight;
    lambert.set(weights.kd, point.normal);
    diffuseOnly = weights.areDiffuse();
    if (!diffuseOnly) {
      frame.set(point);
      addReflection(point.material.source);
      addGlass(point.material.source);
      mirrorImportance = specularImportance(mirror);
      totalImportance += mirrorImportance + transmitted.max();
    }
    add(lambert, weights.kd.max());
  }

  private void addReflection(Material material) {
    if (material.model() == ReflectionModel.COOK_TORRANCE && !weights.ks.isBlack()) {
      addCoat();
      return;
    }
    if (material.fresnel() && weights.kt == 0 && !mirror.isBlack()) {
      // At grazing angles, the mirror takes all the light that the lobes leave.
      scratch.set(1).addScaled(weights.kd, -1).addScaled(weights.ks, -1);
      mirror.mix(scratch, Fresnel.schlickWeight(frame.cos));
    }
    if (!weights.ks.isBlack()) {
      add(
          material.model() == ReflectionModel.PHONG
              ? phong.set(weights.ks, point.exponent)
              : blinn.set(weights.ks, point.exponent),
          weights.ks.max());
    }
  }

  private void addCoat() {
    double grazing = Math.max(0, 1 - weights.kt - weights.kr.max());
    scratch.set(grazing).mix(weights.ks, 1 - Fresnel.schlickWeight(frame.cos));
    if (isRough()) {
      add(cookTorrance.set(weights.ks, grazing, alpha()), specularImportance(scratch));
    } else {
      mirror.add(scratch);
      highlightFraction = 1;
    }
    if (!weights.kd.isBlack()) {
      lambert.coat(point.normal.dot(point.toEye), isRough() ? point.roughness : 0);
    }
  }

  private void addGlass(Material material) {
    if (weights.kt == 0) {
      return;
    }
    thin = material.thin() || material.ior() == 1;
    eta = material.thin() && !material.fresnel() ? 1 : Fresnel.eta(point);
    roughTransmission =
        material.model() == ReflectionModel.COOK_TORRANCE
            && isRough()
            && (material.thin() || !thin);
    if (roughTransmission) {
      add(roughDielectric.set(weights.kt, weights.filter, eta, thin, alpha()), weights.kt);
      lambert.face(frame.normal); // one normal must tell reflection from transmission
    } else {
      double reflected = eta == 1 ? 0 : Fresnel.reflectance(frame.cos, eta);
      mirror.add(scratch.set(weights.kt * reflected));
      transmitted.set(weights.filter).scale(weights.kt * (1 - reflected));
      highlightFraction = material.model() == ReflectionModel.COOK_TORRANCE ? 1 : highlightFraction;
    }
  }

  /** A faint reflection may show something bright, so it is sampled more often than its albedo. */
  private double specularImportance(MutableRgb reflectance) {
    return reflectance.isBlack() ? 0 : Math.max(reflectance.max(), weights.kd.max() / 4);
  }

  private double alpha() {
    return point.roughness * point.roughness;
  }

  private boolean isRough() {
    return alpha() >= Highlight.LEAST_ALPHA;
  }

  private void add(Lobe lobe, double importance) {
    if (importance > 0) {
      lobes[lobeCount] = lobe;
      importances[lobeCount++] = importance;
      totalImportance += importance;
    }
  }

  /** Tells whether it has a lobe, without which sampling the lights is of no use. */
  public boolean isNonSpecular() {
    return lobeCount > 0;
  }

  /** Tells whether it is plain Lambert, and so looks the same from every direction. */
  public boolean isDiffuse() {
    return diffuseOnly;
  }

  /** Tells whether it is a mirror or clear glass, and nothing else. */
  public boolean isSpecular() {
    return lobeCount == 0 && totalImportance > 0;
  }

  /** Tells whether a lobe transmits light from behind the surface. */
  public boolean hasRoughTransmission() {
    return roughTransmission;
  }

  /** Returns the side that the lobes take light along L from: 1 for the eye's, −1 for the other. */
  public int side(MutableVec3 l) {
    return roughTransmission && frame.normal.dot(l) < 0 ? -1 : 1;
  }

  /**
   * Returns the fraction of the local model's highlight that stands for a mirror image of a light.
   */
  public double highlightFraction() {
    return highlightFraction;
  }

  /** Returns the glossy reflection among the lobes, which comes first if there is one. */
  @Nullable Lobe glossyLobe() {
    return lobeCount > 0 && lobes[0] instanceof GlossyLobe ? lobes[0] : null;
  }

  /** Gives the colour of the surface as a whole. */
  public MutableRgb albedo(MutableRgb out) {
    return out.set(weights.kd)
        .add(weights.ks)
        .add(weights.kr)
        .addScaled(weights.filter, weights.kt);
  }

  /** Gives the transmittance straight on, as through smooth thin glass. */
  void straight(MutableRgb out) {
    out.set(transmitted).scale(thin ? 1 : 0);
  }

  /** Gives the transmittance of smooth glass if that did not refract: as of a pane. */
  void unbent(MutableRgb out) {
    if (thin || roughTransmission || weights.kt == 0) {
      out.set(transmitted);
    } else {
      double index = Math.max(eta, 1 / eta);
      out.set(weights.filter).scale(weights.kt * (1 - Fresnel.reflectance(frame.cos, index)));
    }
  }

  /**
   * Gives f·|N·L| of the lobes, and returns the pdf, per steradian, with which {@link #sample}
   * gives L.
   */
  public double evaluate(MutableVec3 l, MutableRgb out) {
    out.set(0);
    if (diffuseOnly) {
      return lambert.evaluate(l, out);
    }
    double pdf = 0;
    for (int i = 0; i < lobeCount; i++) {
      pdf += importances[i] * lobes[i].evaluate(l, out);
    }
    return pdf > 0 ? pdf / totalImportance : 0;
  }

  /**
   * Returns the factor on f·|N·L| for a path that comes from a light along V. It corrects for the
   * shading normal; see Veach, "Robust Monte Carlo Methods for Light Transport Simulation", 1997,
   * section 5.3.
   */
  public double adjointFactor(MutableVec3 l) {
    double denominator = point.faceNormal.dot(point.toEye) * Math.abs(point.normal.dot(l));
    return denominator > 0
        ? Math.abs(point.normal.dot(point.toEye) * point.faceNormal.dot(l)) / denominator
        : 0;
  }

  /**
   * Maps a point of the unit cube to a sample, and tells whether there is one. u also chooses the
   * component, and only rough glass needs w.
   */
  public boolean sample(double u, double v, double w, BsdfSample out) {
    return diffuseOnly ? sampleDiffuse(u, v, out) : sampleMixture(u, v, w, out);
  }

  private boolean sampleDiffuse(double u, double v, BsdfSample out) {
    lambert.sample(u, v, 0, out.direction);
    out.kind = Kind.NON_SPECULAR;
    out.side = 1;
    out.pdf = point.normal.dot(out.direction) * (1 / Math.PI);
    out.weight.set(weights.kd);
    return isNonSpecular() && out.pdf > 0;
  }

  private boolean sampleMixture(double u, double v, double w, BsdfSample out) {
    double rest = u * totalImportance; // chooses a part, and what is left of it is still stratified
    for (int i = 0; i < lobeCount; i++) {
      if (rest < importances[i]) {
        return lobes[i].sample(rest / importances[i], v, w, out.direction) && weighLobes(out);
      }
      rest -= importances[i];
    }
    if (rest < mirrorImportance) {
      out.direction.set(frame.mirrored);
      return delta(Kind.SPECULAR, 1, mirror, mirrorImportance, out);
    }
    if (transmitted.isBlack()) {
      return false;
    }
    if (thin) {
      out.direction.set(frame.toEye).negate();
      return delta(Kind.STRAIGHT, -1, transmitted, transmitted.max(), out);
    }
    point.keepToSide(Fresnel.refract(frame.toEye, frame.normal, eta, out.direction), -1);
    return delta(Kind.SPECULAR, -1, transmitted, transmitted.max(), out);
  }

  private boolean weighLobes(BsdfSample out) {
    out.kind = Kind.NON_SPECULAR;
    out.side = side(out.direction);
    out.pdf = evaluate(out.direction, out.weight);
    out.weight.scale(1 / out.pdf);
    return out.pdf > 0;
  }

  private boolean delta(
      Kind kind, int side, MutableRgb reflectance, double importance, BsdfSample out) {
    out.kind = kind;
    out.side = side;
    out.weight.set(reflectance).scale(totalImportance / importance);
    out.weakerBranch = importance < totalImportance / 2;
    return true;
  }
}
