package org.hemilux.tools.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.CameraLimits;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneReader;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.tools.cluster.ReplayableWork;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RadiosityProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.plugin.PluginCode;
import org.jspecify.annotations.Nullable;

/**
 * One picture or solution, in terms that a checkpoint can recognise and another machine can repeat.
 *
 * @param method of the picture, or null for a solution
 * @param flags the methods' flags, as they are typed
 * @param identity the same, in the form that checkpoints know
 * @param camera a scene that holds the camera of the settings, if they have one
 * @param solution the .hlx file that the picture shows, or nothing
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RenderRequest(
    @Nullable String method,
    List<PluginCode> plugins,
    Map<String, String> flags,
    String identity,
    int width,
    int height,
    int samples,
    long seed,
    byte[] camera,
    byte[] solution)
    implements ReplayableWork {

  static RenderRequest ofPicture(
      MethodRegistry registry,
      String method,
      FlagValues values,
      Scene scene,
      RenderSettings settings) {
    return of(method, registry.plugins(), registry.flags(), values, scene, settings);
  }

  static RenderRequest ofSolution(FlagValues values, Scene scene, RenderSettings settings) {
    return of(null, List.of(), RadiosityProvider.FLAGS, values, scene, settings);
  }

  private static RenderRequest of(
      @Nullable String method,
      List<PluginCode> plugins,
      List<FlagSpec<?>> flags,
      FlagValues values,
      Scene scene,
      RenderSettings settings) {
    List<FlagSpec<?>> fixed = flags.stream().filter(flag -> !flag.is(Trait.RESUMABLE)).toList();
    Scene.Builder camera = Scene.builder();
    // Limits that change nothing are left out, so that checkpoints from before them still match.
    settings
        .camera()
        .map(given -> CameraLimits.effective(given, scene, settings.width(), settings.height()))
        .ifPresent(given -> camera.camera("camera", given));
    return new RenderRequest(
        method,
        plugins,
        values.texts(fixed),
        values.identity(fixed).toString(),
        settings.width(),
        settings.height(),
        settings.samples(),
        settings.seed(),
        Bytes.of(out -> new SceneWriter(out).scene(camera.build())),
        new byte[0]);
  }

  RenderRequest showing(Solution light) {
    byte[] file =
        withScratchFile(
            path -> {
              SolutionFiles.write(light, path);
              return Files.readAllBytes(path);
            });
    return new RenderRequest(
        method, plugins, flags, identity, width, height, samples, seed, camera, file);
  }

  /** Returns a fingerprint that stays the same when more samples are asked for. */
  String key(String scene) {
    return Bytes.fingerprint(
        out -> {
          out.text(scene + " " + method + " " + identity + " " + width + "x" + height + " " + seed);
          out.bytes(camera);
        });
  }

  @Override
  public void run(Scene scene) {
    MethodRegistry registry = MethodRegistry.withPlugins(plugins, Set.of());
    FlagValues values = FlagValues.NONE;
    for (FlagSpec<?> flag : registry.flags()) {
      String text = flags.get(flag.name());
      values = text == null ? values : values.withText(flag, text);
    }
    RenderSettings.Builder settings =
        RenderSettings.builder().size(width, height).samples(samples).seed(seed);
    Bytes.value(camera, in -> new SceneReader(in).scene()).camera().ifPresent(settings::camera);
    Optional<Solution> shown =
        solution.length == 0
            ? Optional.empty()
            : Optional.of(withScratchFile(path -> SolutionFiles.read(Files.write(path, solution))));
    var factory = new MethodFactory(registry, shown);
    if (method == null) {
      factory.solve(values, scene, settings.build());
    } else {
      factory
          .method(registry.provider(method), values)
          .render(shown.map(Solution::scene).orElse(scene), settings.build());
    }
  }

  private interface FileFunction<T> {
    T apply(Path file) throws IOException;
  }

  private static <T> T withScratchFile(FileFunction<T> function) {
    try {
      Path file = Files.createTempFile("hemilux-", ".hlx");
      try {
        return function.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a temporary file could not be written (" + e + ").", e);
    }
  }
}
