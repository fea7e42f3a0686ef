package org.hemilux.scenes.assimp;

import java.nio.file.Path;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.read.Loading;

/** The file that is being read, which warnings and errors name. */
record Source(Path file, Format format, Loading loading) {
  static final String DAMAGED = "Check that the file is whole, or export it again";

  void warn(String warning) {
    loading.warn(file, 0, warning);
  }

  /** Warns, unless the file has had a warning of the same kind. */
  void warn(String kind, String warning) {
    loading.warn(file, 0, kind, warning);
  }

  /** Adds an object, which counts against the limits on instancing. */
  void add(SceneObject object, Scene.Builder scene) {
    loading.spend(file, object);
    scene.add(object);
  }

  InputException damaged(String place, String cause) {
    return new InputException(file, place, cause, DAMAGED);
  }

  InputException damaged(int line, String cause) {
    return new InputException(file, Math.max(line, 1), cause, DAMAGED);
  }
}
