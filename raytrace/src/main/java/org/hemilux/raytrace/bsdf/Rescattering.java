package org.hemilux.raytrace.bsdf;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.world.SurfacePoint;

/**
 * The light that microfacets scatter more than once. With E the albedo of a single scattering, f =
 * share·(1 − E(V))(1 − E(L))/(π(1 − mean E)) on each side, which is reciprocal and gives back what
 * was lost. After Kulla and Conty, "Revisiting Physically Based Shading at Imageworks", 2017.
 */
final class Rescattering implements Lobe {
  private static final AlbedoTable METAL =
      AlbedoTable.ofLoss(
          (frame, alpha) -> new CookTorrance(frame).set(new MutableRgb().set(1), 1, alpha));

  private static final AlbedoTable SHEET = glassTable(1, true);

  /** The tables for light that enters and leaves glass of some index. */
  private record Glass(double ior, AlbedoTable entering, AlbedoTable leaving) {}

  private static final List<Glass> GLASSES = new CopyOnWriteArrayList<>();

  /** One side of the surface, and the part of the light that leaves by it. */
  private static final class Side {
    final AlbedoTable.Curve loss = new AlbedoTable.Curve();
    final MutableRgb colour = new MutableRgb();
    double share;

    double meanLoss() {
      return Math.max(loss.mean(), 1e-9);
    }
  }

  private final Frame frame;
  private final Side near = new Side();
  private final Side far = new Side();
  private double lost;

  Rescattering(Frame frame) {
    this.frame = frame;
  }

  private static AlbedoTable glassTable(double eta, boolean sheet) {
    return AlbedoTable.ofLoss(
        (frame, alpha) -> new RoughGlass(frame).set(1, new MutableRgb().set(1), eta, sheet, alpha));
  }

  /** Each further bounce is tinted again: the series sums to F²·E/(1 − F(1 − E)). */
  Rescattering setMetal(MutableRgb f0, double roughness) {
    near.loss.set(METAL, roughness);
    double loss = near.meanLoss();
    near.colour.set(series(f0.r, loss), series(f0.g, loss), series(f0.b, loss));
    return divide(1);
  }

  private static double series(double f, double loss) {
    return f * f * (1 - loss) / (1 - f * loss);
  }

  /** A sheet reflects about as much of this light as of the rest. */
  Rescattering setSheet(Shares shares, double eta, double roughness) {
    near.loss.set(SHEET, roughness);
    far.loss.set(SHEET, roughness);
    return tint(shares).divide(Fresnel.reflectance(1, eta));
  }

  /** Reciprocity sends light to each side of solid glass in proportion to n²(1 − mean E). */
  Rescattering setGlass(Shares shares, SurfacePoint point) {
    Glass glass = glass(point.appearance.material.ior());
    near.loss.set(point.front ? glass.entering : glass.leaving, point.roughness);
    far.loss.set(point.front ? glass.leaving : glass.entering, point.roughness);
    double eta = Fresnel.eta(point);
    return tint(shares).divide(near.meanLoss() / (near.meanLoss() + eta * eta * far.meanLoss()));
  }

  private static Glass glass(double ior) {
    for (int i = 0; i < GLASSES.size(); i++) {
      if (GLASSES.get(i).ior == ior) {
        return GLASSES.get(i);
      }
    }
    var glass = new Glass(ior, glassTable(ior, false), glassTable(1 / ior, false));
    GLASSES.add(glass);
    return glass;
  }

  private Rescattering tint(Shares shares) {
    near.colour.set(shares.kt);
    far.colour.set(shares.filter).scale(shares.kt);
    return this;
  }

  private Rescattering divide(double reflected) {
    near.share = reflected;
    far.share = 1 - reflected;
    lost = near.loss.at(frame.cos);
    return this;
  }

  /** Returns about how much it scatters. */
  double stake() {
    return lost * near.colour.max();
  }

  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = frame.normal.dot(l);
    Side side = cos > 0 ? near : far;
    double density = side.share * Math.abs(cos) * (1 / Math.PI);
    if (density > 0) {
      sum.addScaled(side.colour, density * lost * side.loss.at(Math.abs(cos)) / side.meanLoss());
    }
    return density;
  }

  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    l.setAround(frame.normal, w < near.share ? Math.sqrt(u) : -Math.sqrt(u), 2 * Math.PI * v);
    return true;
  }
}
