package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.BsdfSample.Kind;
import org.hemilux.core.scene.Material;

/**
 * A sum of {@link Lobe}s, and the delta distributions of a mirror and of smooth glass. Each is
 * sampled in proportion to its importance, an estimate of its albedo. A subclass fills it for one
 * reflection model.
 */
abstract class LobeSum implements Scattering {
  private static final int MOST_LOBES = 6;

  final ShadingFrame frame = new ShadingFrame();
  final MutableRgb mirror = new MutableRgb();
  final MutableRgb transmitted = new MutableRgb();
  final MutableRgb filter = new MutableRgb();

  ShadingPoint point = new ShadingPoint();
  boolean transmissionLobe;
  double highlightFraction;

  /**
   * The weight of smooth glass, its relative index, and whether it passes light without bending.
   */
  double smoothGlass, eta;

  boolean thin;

  private final Lobe[] lobes = new Lobe[MOST_LOBES];
  private final double[] importances = new double[MOST_LOBES];
  private int lobeCount;
  private double mirrorImportance;
  private double totalImportance;
  private boolean glossOnly;

  /** Takes a point, which must stay as it is; if asked, only its glossy reflection. */
  abstract LobeSum set(ShadingPoint surface, boolean onlyGloss);

  final void start(ShadingPoint surface, boolean onlyGloss) {
    point = surface;
    glossOnly = onlyGloss;
    frame.set(point);
    lobeCount = 0;
    totalImportance = mirrorImportance = smoothGlass = highlightFraction = 0;
    transmitted.set(0);
    transmissionLobe = false;
  }

  final void findIndex() {
    Material material = point.material.source;
    eta = material.thin() && !material.fresnel() ? 1 : Fresnel.eta(point);
    thin = material.thin() || eta == 1;
  }

  final void addGloss(Lobe lobe, double importance) {
    if (importance > 0) {
      lobes[lobeCount] = lobe;
      importances[lobeCount++] = importance;
      totalImportance += importance;
    }
  }

  final void add(Lobe lobe, double importance) {
    addGloss(lobe, glossOnly ? 0 : importance);
  }

  /** Counts the mirror and the smooth glass, once both are set. */
  final void addDeltas(double diffuse) {
    if (glossOnly) {
      transmitted.set(0);
      return;
    }
    mirrorImportance = specularImportance(mirror, diffuse);
    totalImportance += mirrorImportance + transmitted.max();
  }

  /** A faint reflection may show something bright, so it is sampled more often than its albedo. */
  static double specularImportance(MutableRgb reflectance, double diffuse) {
    return reflectance.isBlack() ? 0 : Math.max(reflectance.max(), diffuse / 4);
  }

  @Override
  public final boolean hasLobes() {
    return lobeCount > 0;
  }

  @Override
  public final boolean hasDeltas() {
    return mirrorImportance > 0 || !transmitted.isBlack();
  }

  @Override
  public final boolean hasTransmissionLobe() {
    return transmissionLobe && !glossOnly;
  }

  @Override
  public final boolean mirrorsLights() {
    return highlightFraction > 0;
  }

  @Override
  public final MutableRgb mirroredHighlight(Highlight highlight, MutableVec3 l, MutableRgb out) {
    return highlightFraction > 0
        ? highlight.ofBase(point, l, 0, out).scale(highlightFraction)
        : out.set(0);
  }

  @Override
  public final MutableRgb straight(boolean unbent, MutableRgb out) {
    if (thin || smoothGlass == 0) {
      return out.set(transmitted);
    }
    double index = Math.max(eta, 1 / eta);
    return out.set(filter)
        .scale(unbent ? smoothGlass * (1 - Fresnel.reflectance(frame.cos, index)) : 0);
  }

  @Override
  public final double evaluate(MutableVec3 l, MutableRgb out) {
    out.set(0);
    double pdf = 0;
    for (int i = 0; i < lobeCount; i++) {
      pdf += importances[i] * lobes[i].evaluate(l, out);
    }
    return pdf > 0 ? pdf / totalImportance : 0;
  }

  @Override
  public final boolean sample(double u, double v, double w, BsdfSample out) {
    double rest = u * totalImportance; // chooses a part, and what is left of it is still stratified
    for (int i = 0; i < lobeCount; i++) {
      if (rest < importances[i]) {
        out.kind = Kind.NON_SPECULAR;
        return lobes[i].sample(rest / importances[i], v, w, out.direction);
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

  private boolean delta(
      Kind kind, int side, MutableRgb reflectance, double importance, BsdfSample out) {
    out.kind = kind;
    out.side = side;
    out.weight.set(reflectance).scale(totalImportance / importance);
    out.weakerBranch = importance < totalImportance / 2;
    return true;
  }
}
