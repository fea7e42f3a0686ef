package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads IFC in STEP's text, plain or zipped. Assimp applies its unit and stands it upright. */
public final class IfcReader {
  private IfcReader() {}

  public static Scene read(Path file, Loading loading) {
    var source = new Source(file, Format.IFC, loading);
    Text text = FileNames.extension(file).equals("ifczip") ? unzipped(source) : Text.read(file);
    StepFile step = StepFile.parse(text.string(), source);
    if (!step.schema().startsWith("IFC")) {
      throw new InputException(
          file,
          "the schema " + Text.quote(step.schema()) + " is not IFC",
          "Export the model as IFC or glTF");
    }
    step.removeAll(
        "IFCRELDEFINESBYPROPERTIES"); // no picture shows them, and Assimp may fail on them
    if (!step.schema().startsWith("IFC2")) {
      new Ifc4(step).downgrade();
    }
    AssimpScene imported = Model.importOf(source, "ifc", step.asIfc2x3().getBytes(UTF_8));
    var scene = Scene.builder();
    new Model(source, imported, Model.rootOf(imported))
        .forEachObject(object -> source.add(named(object), scene));
    return scene.build();
  }

  /** Assimp calls an element by its class, its name and its identifier; we keep the name. */
  private static SceneObject named(SceneObject object) {
    String name = object.name().replaceFirst("^Ifc[^_]+_(.+)_[\\w$]{22}$", "$1");
    return new SceneObject(name, object.shape(), object.material(), object.transform());
  }

  private static Text unzipped(Source source) {
    return Archive.entries(source).entrySet().stream()
        .filter(entry -> entry.getKey().endsWith(".ifc"))
        .map(entry -> Text.of(source.file(), entry.getValue()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    source.file(),
                    "the archive holds no .ifc file",
                    "Export the model as IFC in text, not XML"));
  }
}
