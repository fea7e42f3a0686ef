package org.hemilux.tools.session;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.setup.CameraLimits;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.FirstRelease;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.tools.checkpoint.Checkpoint;
import org.hemilux.tools.checkpoint.Interruption;
import org.hemilux.tools.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/** Gives each picture and solution an executor that uses the command's checkpoint and cluster. */
record ExecutorFactory(
    Interruption interruption, @Nullable Checkpoint checkpoint, @Nullable Cluster cluster) {
  private static final ScopedValue<ExecutorFactory> CURRENT = ScopedValue.newInstance();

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

  /**
   * Makes one picture or solution, with the checkpoint and the cluster if the command has them.
   *
   * @param completion adds the solution that a picture shows, once its first stage starts
   */
  static <T> T serve(
      Scene scene,
      Supplier<RenderRequest> request,
      UnaryOperator<RenderRequest> completion,
      Supplier<T> work) {
    return CURRENT.isBound()
        ? CURRENT.get().executor(scene, request.get(), completion).serve(work)
        : work.get();
  }

  /** Returns a fingerprint of a scene without its default settings, which count as flags. */
  static String fingerprint(Scene scene) {
    return fingerprint(scene, Scene.builder().medium(scene.medium()), scene.objects());
  }

  /** Returns the same for the scene as the first release read it from the same files. */
  static String firstFingerprint(Scene scene) {
    return fingerprint(scene, Scene.builder(), FirstRelease.objects(scene));
  }

  private static String fingerprint(Scene scene, Scene.Builder content, List<SceneObject> objects) {
    objects.forEach(content::add);
    scene.lights().forEach(content::add);
    // The limits that matter are in each picture's own camera, so checkpoints from before them
    // open.
    scene.cameras().forEach((name, camera) -> content.camera(name, CameraLimits.none(camera)));
    scene.background().ifPresent(content::background);
    return Bytes.fingerprint(out -> new SceneWriter(out).scene(content.build()));
  }

  private StageExecutor executor(
      Scene scene, RenderRequest request, UnaryOperator<RenderRequest> completion) {
    Supplier<RenderRequest> complete = () -> completion.apply(request);
    StageExecutor executor =
        cluster == null ? StageExecutor.THREADS : cluster.executorFor(scene, complete);
    if (checkpoint != null) {
      executor =
          checkpoint.around(
              executor,
              request.key(
                  checkpoint.knowsSceneAsFirstRead()
                      ? firstFingerprint(scene)
                      : fingerprint(scene)),
              () -> complete.get().solution());
    }
    return interruption.around(executor);
  }
}
