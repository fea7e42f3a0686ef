package org.hemilux.scenes.pbrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.read.DoubleList;

/** Reads the parameters that end a statement, such as {@code "rgb L" [1 1 1]}. */
final class ParameterLists {
  private static final Set<String> WORDS = Set.of("string", "texture", "bool");
  private static final Set<String> NUMBERS =
      Set.of(
          "integer",
          "float",
          "point",
          "point2",
          "point3",
          "vector",
          "vector2",
          "vector3",
          "normal",
          "normal3",
          "rgb",
          "color",
          "xyz",
          "spectrum",
          "blackbody");

  /**
   * To Rec. 709, from the primaries of each colour space. ACES's white is adapted by Bradford's
   * method.
   */
  static final Map<String, Transform> COLOUR_SPACES =
      Map.of(
          "srgb", Transform.IDENTITY,
          "rec2020",
              new Transform(
                  new Vec3(1.6605, -0.1246, -0.0182),
                  new Vec3(-0.5876, 1.1329, -0.1006),
                  new Vec3(-0.0728, -0.0083, 1.1187),
                  Vec3.ZERO),
          "dci-p3",
              new Transform(
                  new Vec3(1.2249, -0.0421, -0.0196),
                  new Vec3(-0.2249, 1.0421, -0.0786),
                  new Vec3(0, 0, 1.0983),
                  Vec3.ZERO),
          "aces2065-1",
              new Transform(
                  new Vec3(2.5217, -0.2765, -0.0154),
                  new Vec3(-1.1341, 1.3727, -0.1530),
                  new Vec3(-0.3876, -0.0962, 1.1684),
                  Vec3.ZERO));

  private ParameterLists() {}

  static List<Parameter> read(Lexer in, Transform colourSpace) {
    var parameters = new ArrayList<Parameter>();
    while (in.isAt('"')) {
      int line = in.line();
      String declaration = in.string();
      String[] parts = declaration.strip().split("[ \t]+", -1);
      if (parts.length != 2 || !(WORDS.contains(parts[0]) || NUMBERS.contains(parts[0]))) {
        throw in.expected("a parameter's type and name, such as \"float radius\",", declaration);
      }
      parameters.add(
          new Parameter(
              parts[1], value(in, parts[0].equals("color") ? "rgb" : parts[0], colourSpace), line));
    }
    return parameters;
  }

  private static Parameter.Value value(Lexer in, String type, Transform colourSpace) {
    boolean list = in.accept('[');
    if (WORDS.contains(type) || (type.equals("spectrum") && in.isAt('"'))) {
      var words = new ArrayList<String>();
      while (list ? !in.accept(']') : words.isEmpty()) {
        words.add(type.equals("bool") && !in.isAt('"') ? in.word() : in.string());
      }
      return new Parameter.Words(type, words);
    }
    var numbers = new DoubleList();
    while (list ? !in.accept(']') : numbers.size() == 0) {
      numbers.add(in.number());
    }
    if (type.equals("rgb") && numbers.size() == 3 && !colourSpace.equals(Transform.IDENTITY)) {
      Vec3 rgb = Cie1931.inGamut(colourSpace.direction(numbers.point(0)));
      return new Parameter.Numbers(type, new double[] {rgb.x(), rgb.y(), rgb.z()});
    }
    return new Parameter.Numbers(type, numbers.toArray());
  }
}
