package org.hemilux.scenes.vrml;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Photometry;

/** Reads VRML's lights as classic ones: a colour Ip gives an irradiance of π · Ip · f_att. */
final class Lights {
  static final Light HEADLIGHT = new Light.Headlight(Rgb.grey(Math.PI), Rgb.grey(Math.PI));

  private Lights() {}

  /** Returns the direct and the ambient part of a light node, where it has them. */
  static List<Light> read(Node node, Transform world) {
    var lights = new ArrayList<Light>();
    if (!node.flag("on", true)) {
      return lights;
    }
    Rgb colour = node.colour("color", 1);
    Rgb amount = colour.times(Math.PI * node.amount("intensity", 1));
    if (!amount.isBlack()) {
      lights.add(direct(node, amount, Math.cbrt(Math.abs(world.determinant()))).transformed(world));
    }
    Rgb ambient = colour.times(node.amount("ambientIntensity", 0));
    if (!ambient.isBlack()) {
      lights.add(new Light.Ambient(ambient));
      if (node.type().equals("SpotLight") || !node.vector("attenuation", 1, 0, 0).equals(Vec3.X)) {
        node.source()
            .warn(
                "the ambient part of a "
                    + node.type()
                    + " lights the whole scene evenly; set ambientIntensity to 0 if that is too much");
      }
    }
    return lights;
  }

  private static Light direct(Node node, Rgb amount, double scale) {
    if (node.type().equals("DirectionalLight")) {
      return new Light.Distant(direction(node), amount);
    }
    Distribution distribution = node.type().equals("SpotLight") ? cone(node) : Distribution.UNIFORM;
    return new Light.Point(
        node.vector("location", 0, 0, 0), amount, amount, attenuation(node, scale), distribution);
  }

  /** 1/max(c0 + c1·d + c2·d², 1), where d and the radius are in the light's own units. */
  private static Attenuation attenuation(Node node, double scale) {
    Vec3 given = node.amounts("attenuation", 1, 0, 0);
    Vec3 c = given.length() > 0 ? given : Vec3.X;
    return new Attenuation(
        c.x(), c.y() / scale, c.z() / (scale * scale), true, node.amount("radius", 100) * scale);
  }

  private static Distribution cone(Node node) {
    double outer = Math.min(Math.toDegrees(node.amount("cutOffAngle", Math.PI / 4)), 90);
    double inner = Math.min(Math.toDegrees(node.amount("beamWidth", Math.PI / 2)), outer);
    if (inner == outer) {
      return new Distribution.Spot(direction(node), inner, outer, 0);
    }
    // The edge is linear in the angle (6.45), as a table is between its entries.
    Photometry edge =
        inner == 0
            ? Photometry.of(
                new double[] {0, outer}, new double[] {0, 360}, new double[] {1, 0, 1, 0})
            : Photometry.of(
                new double[] {0, inner, outer},
                new double[] {0, 360},
                new double[] {1, 1, 0, 1, 1, 0});
    return edge.aimed(direction(node), Vec3.X);
  }

  private static Vec3 direction(Node node) {
    return node.vector("direction", 0, 0, -1);
  }
}
