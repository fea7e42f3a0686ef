package org.hemilux.tools.cli;

import java.util.function.Supplier;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.radiosity.Solution;
import org.hemilux.tools.checkpoint.Checkpoint;
import org.hemilux.tools.checkpoint.Interruption;
import org.hemilux.tools.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/** Gives each picture and solution of a command a crew that uses its checkpoint and its cluster. */
record Dispatcher(
    Interruption interruption, @Nullable Checkpoint checkpoint, @Nullable Cluster cluster) {
  private static final ScopedValue<Dispatcher> CURRENT = ScopedValue.newInstance();

  /** Runs the work of a command. */
  void run(Runnable work) {
    interruption
        .around(StageExecutor.THREADS)
        .serve(
            () -> {
              if (checkpoint == null && cluster == null) {
                work.run();
              } else {
                ScopedValue.where(CURRENT, this).run(work);
              }
              return this;
            });
  }

  /** Returns a method that does its long work as the running command asks. */
  static Method pictures(MethodName name, MethodOptions options, Method method) {
    return (scene, settings) -> {
      if (!CURRENT.isBound()) {
        return method.render(scene, settings);
      }
      var assignment = Assignment.of(name, options, settings);

      // By the time that a picture's first stage starts, its solution is known.
      Supplier<Assignment> whole =
          () ->
              name.solves()
                  ? assignment.showing(options.radiosity.solve(scene, settings))
                  : assignment;
      return CURRENT
          .get()
          .executor(scene, assignment, whole)
          .serve(() -> method.render(scene, settings));
    };
  }

  /** Solves as the running command asks. */
  static Solution solve(RadiosityOptions options, Scene scene, RenderSettings settings) {
    Supplier<Solution> work = () -> options.radiosity().solve(scene, settings);
    if (!CURRENT.isBound()) {
      return work.get();
    }
    var assignment = Assignment.of(null, options, settings);
    return CURRENT.get().executor(scene, assignment, () -> assignment).serve(work);
  }

  /** Returns a fingerprint of a scene without its default settings, which count as flags. */
  static String fingerprint(Scene scene) {
    Scene.Builder content = Scene.builder();
    scene.objects().forEach(content::add);
    scene.lights().forEach(content::add);
    scene.cameras().forEach(content::camera);
    scene.background().ifPresent(content::background);
    return Bytes.fingerprint(out -> new SceneWriter(out).scene(content.build()));
  }

  private StageExecutor executor(Scene scene, Assignment assignment, Supplier<Assignment> whole) {
    StageExecutor executor =
        cluster == null ? StageExecutor.THREADS : cluster.executorFor(scene, whole);
    if (checkpoint != null) {
      executor =
          checkpoint.around(
              executor, assignment.key(fingerprint(scene)), () -> whole.get().solution());
    }
    return interruption.around(executor);
  }
}
