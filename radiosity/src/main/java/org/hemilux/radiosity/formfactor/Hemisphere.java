package org.hemilux.radiosity.formfactor;

import java.util.List;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.SinCos;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Nusselt's analogue: a form factor is the fraction of the unit disc that a surface covers once it
 * is projected onto the hemisphere and then straight down. A square grid is mapped to the disc with
 * equal areas, so all rays have the same ΔF. See Shirley and Chiu, "A Low Distortion Map Between
 * Disk and Square", JGT 1997.
 */
public final class Hemisphere extends FormFactorSampler {
  private int across;

  public Hemisphere(Surfaces surfaces) {
    super(surfaces);
  }

  @Override
  public List<Grid> grids() {
    return List.of(new Grid(0, across, across));
  }

  @Override
  public double factor(int line) {
    return 1.0 / (across * across);
  }

  @Override
  int layOut(int resolution) {
    across = (int) Math.round(Math.sqrt(3) * resolution);
    return across * across;
  }

  @Override
  MutableVec3 aim(int line, double u, double v, MutableVec3 out) {
    double x = 2 * (line % across + u) / across - 1;
    double y = 2 * (Math.floorDiv(line, across) + v) / across - 1;
    boolean wide = Math.abs(x) > Math.abs(y);
    double radius = wide ? x : y;
    SinCos.pointAt(radius == 0 ? 0 : Math.PI / 4 * (wide ? y / x : 2 - x / y), out);
    double cos = out.x;
    double sin = out.y;
    return out.set(normal)
        .scale(Math.sqrt(1 - radius * radius))
        .addScaled(ahead, radius * cos)
        .addScaled(aside, radius * sin);
  }
}
