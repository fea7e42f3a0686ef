package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads Collada, plain or zipped. Assimp applies its unit and up axis. */
public final class ColladaReader {
  /**
   * Assimp takes half the width of a parallel view for a field in degrees. Times this factor, it is
   * known by its sign, and so small that Assimp's tangents leave it as it is.
   */
  static final double PARALLEL = -1e-6;

  private static final Pattern MAGNIFICATION =
      Pattern.compile("(<[xy]mag\\b[^>]*>)\\s*(\\d+\\.?\\d*([eE][+-]?\\d+)?)");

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
   * Returns the text as UTF-8, with the sizes of parallel views as {@link #PARALLEL} says, and with
   * a name for each camera, without which Assimp ignores its optics.
   */
  private static byte[] prepared(Text text) {
    return MAGNIFICATION
        .matcher(
            text.string()
                .replaceFirst("^\\s*<\\?xml[^>]*>", "")
                .replaceAll("<camera(?=\\s)(?![^>]*\\sname\\s*=)", "<camera name=''"))
        .replaceAll(size -> "$1" + PARALLEL * Double.parseDouble(size.group(2)))
        .getBytes(UTF_8);
  }
}
