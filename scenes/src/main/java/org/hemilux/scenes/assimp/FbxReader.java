package org.hemilux.scenes.assimp;

import java.nio.file.Path;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.Loading;

/** Reads Autodesk FBX, text or binary, in the axes and the unit of its GlobalSettings. */
public final class FbxReader {
  private static final double CENTIMETRE = 0.01;

  private FbxReader() {}

  public static Scene read(Path file, Loading loading) {
    var source = new Source(file, Format.FBX, loading);
    AssimpScene imported = Model.importOf(source, "fbx", FileBytes.read(file));
    double factor = setting(imported, "UnitScaleFactor", 1);
    double unit = CENTIMETRE * (factor > 0 && Double.isFinite(factor) ? factor : 1);
    var model =
        new Model(
            source,
            imported,
            Model.rootOf(imported).then(axes(imported, source)).then(Transform.scaling(unit)));
    Scene.Builder scene = model.objects();
    new CamerasAndLights(source, imported, model, unit).addTo(scene);
    return scene.build();
  }

  /** Returns the map that takes the file's right, up and front to +X, +Y and +Z. */
  private static Transform axes(AssimpScene imported, Source source) {
    var toFile =
        new Transform(
            axis(imported, "CoordAxis", 0),
            axis(imported, "UpAxis", 1),
            axis(imported, "FrontAxis", 2),
            Vec3.ZERO);
    if (toFile.determinant() == 0) {
      source.warn("the axes in GlobalSettings are not three different ones, so +Y is taken for up");
      return Transform.IDENTITY;
    }
    return toFile.inverse();
  }

  private static Vec3 axis(AssimpScene imported, String key, int usual) {
    double index = setting(imported, key, usual);
    double sign = setting(imported, key + "Sign", 1) < 0 ? -1 : 1;
    return new Vec3(index == 0 ? sign : 0, index == 1 ? sign : 0, index == 2 ? sign : 0);
  }

  private static double setting(AssimpScene imported, String key, double fallback) {
    String value = imported.metadata().getOrDefault(key, "");
    return value.isEmpty() ? fallback : Double.parseDouble(value);
  }
}
