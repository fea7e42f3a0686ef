package dependent;

import module org.hemilux.core;

import java.nio.file.Path;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;

/** Uses each module, from the module path. */
public final class Main {
  public static void main(String[] args) {
    Scene scene = Scenes.bundled("cornell");
    RenderSettings settings = RenderSettings.builder().size(32, 24).build();
    Method whitted = Whitted.builder().build();
    Method radiosity = Radiosity.builder().quality(Quality.DRAFT).build();
    ImageFiles.write(whitted.render(scene, settings).image(), Path.of("whitted.exr"));
    ImageFiles.write(radiosity.render(scene, settings).image(), Path.of("radiosity.exr"));
    Scene model = Scenes.load(Path.of("room.fbx"));
    ImageFiles.write(whitted.render(model, settings).image(), Path.of("fbx.exr"));
  }
}
