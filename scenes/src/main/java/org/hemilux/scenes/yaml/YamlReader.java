package org.hemilux.scenes.yaml;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads a scene file. */
public final class YamlReader {
  private static final int VERSION = 1;

  private YamlReader() {}

  public static Scene read(Path file, Loading loading) {
    Text text = Text.read(file);
    if (text.isGuessed()) {
      loading.warn(
          file,
          0,
          "the text is not Unicode, so names are read as Windows-1252. If they look wrong, save it as UTF-8");
    }
    return read(text.string(), file, loading);
  }

  /** Reads a scene from its text. Messages name {@code file}, and paths start from its folder. */
  public static Scene read(String text, Path file, Loading loading) {
    Value root = YamlTree.parse(file, text);
    checkVersion(root); // first, since a later version may have keys that this one lacks
    Fields fields = root.fields(Section.SCENE);
    var colours = new Colours(loading);
    var materials = new Materials(colours, loading);
    fields.with("materials", Value::entries, named -> named.forEach(materials::define));

    var objects = new ObjectReader(materials, colours, loading);
    var lights = new Lights(colours, loading);
    Parts models = fields.get("objects", list -> Parts.of(list, objects::read), Parts.NONE);
    Parts declaredLights = fields.get("lights", list -> Parts.of(list, lights::read), Parts.NONE);

    Scene.Builder scene = Scene.builder();
    Stream.concat(models.objects().stream(), declaredLights.objects().stream()).forEach(scene::add);
    declaredLights.lights().forEach(scene::add);
    boolean lit =
        !declaredLights.lights().isEmpty() || anyEmits(declaredLights) || anyEmits(models);
    broughtLights(models, lit).forEach(scene::add);
    Map<String, Camera> cameras = Cameras.read(fields, models.cameras());
    cameras.forEach(scene::camera);
    fields.with("background", colours::light, scene::background);
    fields.with(
        "medium", value -> new Layers(colours).volume(value.fields(Section.MEDIUM)), scene::medium);
    fields.find("render").ifPresent(value -> RenderDefaults.read(value, cameras, scene));
    return scene.build();
  }

  private static void checkVersion(Value root) {
    Value version = root.entries().get("version");
    if (version != null && version.number() != VERSION) {
      throw version.error(
          "this scene is of version " + version.text() + ", and hemilux reads version " + VERSION,
          version.number() > VERSION ? "Use a later hemilux" : "Write 'version: 1'");
    }
  }

  private static boolean anyEmits(Parts parts) {
    return parts.objects().stream().anyMatch(part -> !part.material().emission().rgb().isBlack());
  }

  /** A model's sun or ambient light counts once, however often the model is placed. */
  private static List<Light> broughtLights(Parts models, boolean lit) {
    var seen = new HashSet<Light>();
    return models.lights().stream()
        .filter(light -> !(lit && light instanceof Light.Headlight))
        .filter(light -> light instanceof Light.Point || seen.add(light))
        .toList();
  }
}
