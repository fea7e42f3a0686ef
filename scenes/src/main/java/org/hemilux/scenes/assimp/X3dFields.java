package org.hemilux.scenes.assimp;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.Uris;

/**
 * The fields of a node of X3D.
 *
 * @param radians the file's unit of angles
 */
record X3dFields(Tag tag, Source source, double radians) {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  /** Returns the first of the node's URLs that names a local file, or else the first, unescaped. */
  String url() {
    List<String> quoted =
        QUOTED.matcher(tag.get("url")).results().map(url -> url.group(1)).toList();
    List<String> names =
        (quoted.isEmpty() ? List.of(tag.get("url")) : quoted)
            .stream().map(url -> Uris.fileName(source.file(), url)).toList();
    return names.stream()
        .filter(name -> source.loading().resolve(source.file(), name).isPresent())
        .findFirst()
        .orElse(names.getFirst());
  }

  /** Returns a field's numbers, which must be at least as many as the fallback has. */
  double[] numbers(String field, double... fallback) {
    if (tag.get(field).isBlank()) {
      return fallback;
    }
    try {
      double[] values =
          Arrays.stream(tag.get(field).strip().split("[\\s,]+"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (values.length >= fallback.length) {
        return values;
      }
    } catch (NumberFormatException _) {
      // The same message serves.
    }
    throw source.damaged(
        tag.line(),
        field + " should be " + (fallback.length == 1 ? "a number" : fallback.length + " numbers"));
  }

  double degrees(String field, double fallback) {
    return tag.get(field).isBlank() ? fallback : Math.toDegrees(numbers(field, 0)[0] * radians);
  }

  Vec3 vector(String field, double x, double y, double z) {
    double[] v = numbers(field, x, y, z);
    return new Vec3(v[0], v[1], v[2]);
  }

  Rgb colour(String field, double grey) {
    Vec3 v = vector(field, grey, grey, grey);
    return new Rgb(v.x(), v.y(), v.z());
  }

  /** Reads an axis and an angle. Exporters write no rotation as 0 0 0 0. */
  Transform rotation(String field) {
    Vec3 axis = vector(field, 0, 0, 1);
    double angle = numbers(field, 0, 0, 1, 0)[3] * radians;
    return axis.length() > 0 ? Transform.rotation(axis, Math.toDegrees(angle)) : Transform.IDENTITY;
  }
}
