package org.hemilux.scenes.assimp;

import java.util.List;
import java.util.regex.Pattern;

/** Passes on those lines of Assimp's log which say that a part of the picture is missing. */
final class Complaints {
  private static final Pattern OMISSION =
      Pattern.compile(
          "(?i)skip|ignor|not (currently |yet )?(support|implement)|unsupported|cannot|can not|could not|unable|fail|overflow|unexpected (end|eof)|\\bEOF\\b");

  /** Behaviour, data that no picture shows, and what our own messages cover. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)anim|keyframe|\\btracks?\\b|tangent|binormal|metadata|property|texture|uv channel|light|camera|empty|degenerate|material layer|link"
              + "|format version|Ignored file|window caps|Ifc\\w*(line|Curve|Circle|BoundingBox|Point|GeometricSet|Unit|SurfaceStyle|Text|Annotation)");

  private Complaints() {}

  static void report(List<String> log, Source source) {
    for (String line : log) {
      if (OMISSION.matcher(line).find() && !HARMLESS.matcher(line).find()) {
        source.warn(
            line.replaceAll("\\d+|\"[^\"]*\"|'[^']*'", ""),
            "Assimp reports: " + line + ". If a part is missing, export the model as glTF");
      }
    }
  }
}
