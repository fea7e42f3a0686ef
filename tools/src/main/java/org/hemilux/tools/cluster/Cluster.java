package org.hemilux.tools.cluster;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hemilux.core.exec.Stage;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneWriter;
import org.jspecify.annotations.Nullable;

/**
 * The driver's side of a Spark application. It broadcasts the scene, a {@link ReplayableWork} and
 * the results of finished stages, from which each executor's {@link ExecutorReplay} reaches the
 * same stage.
 */
public final class Cluster implements AutoCloseable {
  /** Numbers scenes and work in the order in which they are sent. */
  private static final AtomicLong SERIAL = new AtomicLong();

  private final Master master;
  private final JavaSparkContext spark;
  private @Nullable Scene lastScene;
  private StageTask.@Nullable Numbered<byte[]> sentScene;

  Cluster(Master master, Optional<InetAddress> driver) {
    this.master = master;
    var conf =
        new SparkConf()
            .setMaster(master.url())
            .setIfMissing("spark.app.name", "hemilux")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.ui.retainedJobs", "10")
            .setIfMissing("spark.ui.retainedStages", "10")
            .setIfMissing("spark.rpc.message.maxSize", "512")
            .setIfMissing("spark.task.maxDirectResultSize", "64m")
            .setIfMissing("spark.executor.extraJavaOptions", compilerFlags());
    if (driver.isPresent() && (master.isLocal() || System.getenv("SPARK_LOCAL_IP") == null)) {
      conf.setIfMissing("spark.driver.host", driver.get().getHostAddress());
    }
    try {
      spark = new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      throw master.failure("Spark did not start (" + e.getMessage() + "). See --debug.", e);
    }
    if (!master.isLocal()) {
      jars().forEach(jar -> spark.addJar(jar.toURI().toString()));
    }
  }

  /**
   * Returns an executor for one picture or solution.
   *
   * @param work is asked for once there is a job to send
   */
  public StageExecutor executorFor(Scene scene, Supplier<? extends ReplayableWork> work) {
    return new DriverExecutor(scene, work);
  }

  @Override
  public void close() {
    spark.close();
  }

  private StageTask.Numbered<byte[]> send(Scene scene) {
    if (sentScene == null || !scene.equals(lastScene)) {
      lastScene = scene;
      sentScene = numbered(Bytes.of(out -> new SceneWriter(out).scene(scene)));
    }
    return sentScene;
  }

  private <T> StageTask.Numbered<T> numbered(T value) {
    return new StageTask.Numbered<>(SERIAL.incrementAndGet(), spark.broadcast(value));
  }

  /** Executors compile the ray kernel as this JVM was told to. */
  private static String compilerFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.startsWith("-XX:CompileCommand="))
        .collect(Collectors.joining(" "));
  }

  /** Returns hemilux.jar and the libraries beside it. */
  private static Stream<File> jars() {
    try {
      Path jar = Path.of(Cluster.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      File[] libraries = jar.resolveSibling("lib").toFile().listFiles();
      return Stream.concat(
              Stream.of(jar.toFile()), Stream.ofNullable(libraries).flatMap(Stream::of))
          .filter(file -> file.getName().endsWith(".jar"));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private final class DriverExecutor implements StageExecutor {
    private final Scene scene;
    private final Supplier<? extends ReplayableWork> work;
    private final Map<Integer, Broadcast<byte[]>> finished = new HashMap<>();
    private StageTask.@Nullable Numbered<ReplayableWork> sentWork;
    private int stages;

    DriverExecutor(Scene scene, Supplier<? extends ReplayableWork> work) {
      this.scene = scene;
      this.work = work;
    }

    @Override
    public long run(Stage stage, long first, LongPredicate goOn) {
      int number = stages++;
      long done = first;
      if (first < stage.jobs() && goOn.test(first)) {
        if (sentWork == null) {
          sentWork = numbered(work.get());
        }
        String inputs = Bytes.fingerprint(stage::describeInputs);
        var task = new StageTask(send(scene), sentWork, new HashMap<>(finished), number, inputs);
        done = new SparkStageRun(spark, master, task, stage, first).run(goOn);
      }
      if (done == stage.jobs() && stage.feedsLaterStages()) {
        finished.put(number, spark.broadcast(Bytes.of(stage::save)));
      }
      return done;
    }

    @Override
    public boolean saves() {
      return true;
    }
  }
}
