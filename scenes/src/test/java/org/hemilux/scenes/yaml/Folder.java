package org.hemilux.scenes.yaml;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.Loaded;

/** A temporary folder that holds the files which the tests' scenes name. */
record Folder(Path path) {
  static Folder fill(Path path) throws IOException {
    for (String name :
        List.of(
            "version-1.yaml",
            "layers.yaml",
            "variants.gltf",
            "part.yaml",
            "downlight.ies",
            "paint.csv")) {
      try (InputStream in = Folder.class.getResourceAsStream(name)) {
        Files.copy(in, path.resolve(name));
      }
    }
    var leaf = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    leaf.setRGB(0, 0, 0xff808080);
    ImageIO.write(leaf, "png", path.resolve("leaf.png").toFile());
    return new Folder(path);
  }

  Path resolve(String name) {
    return path.resolve(name);
  }

  Loaded load(String text) {
    return Loaded.from(resolve("scene.yaml"), text);
  }

  Scene scene(String text) {
    return load(text).scene();
  }

  void assertRefused(String text, String... parts) {
    Loaded.assertRefused(Loaded.write(resolve("scene.yaml"), text), parts);
  }
}
