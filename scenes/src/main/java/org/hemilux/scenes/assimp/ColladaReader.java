package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads Collada, plain or zipped. Assimp applies its unit and up axis. */
public final class ColladaReader {
  private ColladaReader() {}

  public static Scene read(Path file, Loading loading) {
    var source = new Source(file, Format.COLLADA, loading);
    String extension = FileNames.extension(file);
    byte[] content = extension.equals("zae") ? FileBytes.read(file) : prepared(Text.read(file));
    AssimpScene imported = Model.importOf(source, extension, content);
    Transform root = Model.rootOf(imported);
    var model = new Model(source, imported, root);
    Scene.Builder scene = model.objects();
    new CamerasAndLights(source, imported, model, Math.cbrt(Math.abs(root.determinant())))
        .addTo(scene);
    return scene.build();
  }

  /**
   * Returns the text as UTF-8. Assimp takes the half width or height of a parallel view for a field
   * in degrees, so those get a minus sign by which such a camera is known.
   */
  private static byte[] prepared(Text text) {
    return text.string()
        .replaceFirst("^\\s*<\\?xml[^>]*>", "")
        .replaceAll("(<[xy]mag\\b[^>]*>)\\s*(?=[\\d.])", "$1-")
        .getBytes(UTF_8);
  }
}
