package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The fibres of velvet and other cloth, which stand up from the surface and light its rim.
 *
 * <p>Parameters: their colour, black (none) by default, and their roughness, from 0 to 1, of which
 * 1/16 is the least that counts. See Conty and Kulla, "Production Friendly Microfacet Sheen BRDF",
 * SIGGRAPH 2017 course, and KHR_materials_sheen.
 */
final class SheenLayer extends Layer {
  private final MutableRgb colour = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();

  // Blending the BRDFs of two tables keeps the blend of their albedos exact.
  private int step;
  private double blend;

  /** So wide a lobe is sampled evenly over the hemisphere. */
  private final Lobe fibres =
      new GlossyLobe(frame) {
        @Override
        double reflect(MutableVec3 l, double cos, MutableRgb sum) {
          double cosH = h.set(l).add(frame.toEye).normalise().dot(frame.normal);
          double f =
              (1 - blend) * SheenFibres.at(step).brdf(frame.cos, cos, cosH)
                  + blend * SheenFibres.at(step + 1).brdf(frame.cos, cos, cosH);
          sum.addScaled(colour, f * cos);
          return 1 / (2 * Math.PI);
        }

        @Override
        MutableVec3 draw(double u, double v, MutableVec3 l) {
          return l.setAround(frame.normal, u, 2 * Math.PI * v);
        }
      };

  /** Takes a point for the local model, which needs the lobe and its albedo alone. */
  SheenLayer setAlone(ShadingPoint surface) {
    point = surface;
    prepare();
    return this;
  }

  @Override
  void prepare() {
    ExtendedParameters values = point.extended();
    LobeWeights.limit(colour.set(values.sheen));
    double place = Math.max(values.sheenRoughness * SheenFibres.STEPS, 1);
    step = Math.min((int) place, SheenFibres.STEPS - 1);
    blend = place - step;
    frame.set(point);
  }

  /** It is kept above 0, so that the lobe is there from every direction. */
  @Override
  double albedo(double cos) {
    return colour.max()
        * Math.max(
            (1 - blend) * SheenFibres.at(step).albedo(cos)
                + blend * SheenFibres.at(step + 1).albedo(cos),
            1e-4);
  }

  @Override
  MutableRgb meanAlbedo(MutableRgb out) {
    return out.set(colour)
        .scale(
            (1 - blend) * SheenFibres.at(step).meanAlbedo
                + blend * SheenFibres.at(step + 1).meanAlbedo);
  }

  @Override
  Lobe lobe() {
    return fibres;
  }
}
