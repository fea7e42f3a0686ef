package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.info.Diagnosis;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.session.HeapEstimate;
import org.hemilux.tools.session.LoadedScene;
import org.hemilux.tools.session.MethodFactory;

/** A command that takes a scene. The scene's own default settings fill in the flags not given. */
abstract class SceneCommand extends Subcommand {
  static final String SCENE =
      "A scene or model file (YAML, pbrt, Mitsuba, OBJ, PLY, STL, glTF, GLB, FBX, Collada, 3DS, 3MF, IFC, DXF, X3D, VRML, NFF, IES), an .hlx solution, or the name of a bundled scene such as cornell or spheres.";

  /** Returns the flags beside {@code --threads} and {@code --seed}. */
  abstract List<FlagSpec<?>> ownFlags(MethodRegistry methods);

  abstract void run();

  @Override
  final List<FlagSpec<?>> declareFlags(MethodRegistry methods) {
    return FlagSpec.join(List.of(CommonFlags.THREADS, CommonFlags.SEED), ownFlags(methods));
  }

  @Override
  final int execute() {
    run();
    return 0;
  }

  /** Loads the scene, and adds its defaults to the values of the flags. */
  LoadedScene load(String name) {
    LoadedScene loaded = LoadedScene.load(name, terminal());
    heap = HeapEstimate.of(loaded.scene());
    for (FlagSpec<?> flag : flags()) {
      String text = loaded.scene().defaults().get(flag.name());
      if (text != null && !wasTyped(flag) && takesDefault(flag)) {
        try {
          values = values.withText(flag, text);
        } catch (IllegalArgumentException e) {
          throw new InputException(
              Path.of(name),
              "render",
              String.valueOf(e.getMessage()),
              "Correct that default setting");
        }
      }
    }
    return loaded;
  }

  /** Tells whether a scene's default for a flag applies to this command. */
  boolean takesDefault(FlagSpec<?> flag) {
    return !flag.is(Trait.TYPED_ONLY);
  }

  /** Returns a factory in which a stored solution takes the place of solving. */
  MethodFactory methodFactory(LoadedScene loaded, RegisteredProvider provider) {
    if (loaded.stored().isPresent() && provider.usesSolution()) {
      warnIfTyped(
          flags().stream().filter(flag -> flag.is(Trait.SOLUTION)).toList(),
          "a stored solution",
          "Solve the scene again to change it");
    }
    return new MethodFactory(registry(), loaded.stored());
  }

  void warnOfDefaultLights(Scene scene) {
    if (Diagnosis.showsDefaultLights(scene)) {
      terminal().warn(Diagnosis.NO_LIGHT);
    }
  }

  /** Starts settings with the threads, the seed and the terminal. */
  RenderSettings.Builder settings() {
    return RenderSettings.builder()
        .threads(values.get(CommonFlags.THREADS))
        .seed(values.get(CommonFlags.SEED))
        .monitor(terminal());
  }
}
