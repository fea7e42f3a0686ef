package org.hemilux.scenes.read;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;

/** The colours of vertices or facets as files hold them: sRGB-encoded, with an opacity. */
public final class ColourList {
  /** The material of a painted mesh that has none: white, so that the colours show as they are. */
  public static final Material WHITE = Material.NEUTRAL.toBuilder().diffuse(Rgb.WHITE).build();

  /** Stands for a component that the file does not give, which counts as full. */
  public static final double FULL = -1;

  private final FloatList components = new FloatList();

  /** Returns the material for a mesh whose file gives it none. */
  public static Material materialFor(Mesh mesh) {
    return mesh.colours() == null ? Material.NEUTRAL : WHITE;
  }

  /** Adds a colour whose components run from 0 to 1 or, if any in the list is far above, to 255. */
  public void add(double red, double green, double blue, double opacity) {
    components.add((float) red, (float) green, (float) blue);
    components.add((float) opacity);
  }

  public int size() {
    return components.size() / 4;
  }

  /** Returns linear red, green, blue and opacity. If every opacity is 0, none was meant. */
  public float[] linear() {
    boolean bytes = false;
    boolean hasOpacity = false;
    for (int i = 0; i < components.size(); i++) {
      bytes |= i % 4 < 3 && components.get(i) > 2;
      hasOpacity |= i % 4 == 3 && components.get(i) > 0;
    }
    var linear = new float[components.size()];
    for (int i = 0; i < linear.length; i++) {
      double value = components.get(i);
      if (i % 4 == 3) {
        linear[i] = hasOpacity ? (float) fraction(value, value > 2) : 1;
      } else {
        linear[i] = (float) Srgb.decode(fraction(value, bytes));
      }
    }
    return linear;
  }

  private static double fraction(double value, boolean isByte) {
    return value == FULL || Double.isNaN(value)
        ? 1
        : Math.clamp(isByte ? value / 255 : value, 0, 1);
  }
}
