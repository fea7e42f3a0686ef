package org.hemilux.scenes.assimp;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** The formats, and the ways in which Assimp's values differ between them. */
enum Format {
  FBX,
  COLLADA,
  THREE_DS,
  THREE_MF,
  IFC,
  DXF,
  X3D;

  /** Stands a model whose up is +Z upright, with its +Y as north. */
  static final Transform FROM_Z_UP = new Transform(Vec3.X, new Vec3(0, 0, -1), Vec3.Y, Vec3.ZERO);

  /** Returns a material's colour, which some formats give as it looks on a screen. */
  Rgb linear(Rgb stored) {
    return switch (this) {
      case THREE_DS, THREE_MF, IFC, DXF -> Rgb.fromSrgb(stored.r(), stored.g(), stored.b());
      case FBX, COLLADA, X3D -> stored;
    };
  }

  /** Returns the exponent of the highlight for Assimp's shininess. */
  double exponent(double shininess) {
    return switch (this) {
      case THREE_DS -> Math.pow(2, Math.min(shininess, 100) / 10); // glossiness, in per cent
      case X3D -> 128 * shininess;
      case COLLADA -> shininess < 1 ? 128 * shininess : shininess;
      case IFC -> shininess < 1 ? 128 * (1 - shininess) : shininess; // below 1, a roughness
      case FBX, THREE_MF, DXF -> shininess;
    };
  }
}
