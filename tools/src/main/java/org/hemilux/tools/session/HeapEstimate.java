package org.hemilux.tools.session;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.world.Instancing;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;

/**
 * The heap that a job needs, from the sizes of its scene and pictures. The figures are upper bounds
 * on live data.
 *
 * @param expansion the further bytes that it takes to expand the instances
 * @param isWhole false if the job has a part whose size cannot be told beforehand
 */
public record HeapEstimate(double bytes, double expansion, boolean isWhole) {
  /** Of a job whose files are still being read. */
  public static final HeapEstimate UNKNOWN = new HeapEstimate(0, 0, false);

  private static final double MB = 1 << 20;
  private static final double GB = 1 << 30;
  private static final double BASE = 64 * MB;

  // Bytes for each:
  private static final int PER_TRIANGLE = 400;
  private static final int PER_OBJECT = 2000;
  private static final int PER_TEXEL = 32;
  private static final int PER_FILE_BYTE = 20;

  // Bytes for each pixel:
  private static final int PLAIN_FILM = 24;
  private static final int LAYERED_FILM = 240;
  private static final int DENOISING = 200;
  private static final int TIMED_STEPS = 100;
  private static final int MEASURING = 240;

  /** A save holds the film again as bytes, in a buffer that doubles, and the previous save too. */
  private static final int CHECKPOINT_FILMS = 2;

  /** The collector keeps lasting data in two thirds of the heap, and needs room to work there. */
  private static final double HEAP_PER_LIVE_BYTE = 1.8;

  /** The fraction of the machine's memory that the start scripts give the heap. */
  private static final double USABLE = 0.7;

  public static HeapEstimate of(Scene scene) {
    Set<Image> images = Collections.newSetFromMap(new IdentityHashMap<>());
    double elements = 0;
    for (SceneObject object : scene.objects()) {
      if (object.shape() instanceof Mesh mesh) {
        elements += Census.isPointCloud(object) ? mesh.vertexCount() : mesh.triangleCount();
      }
      images.addAll(Census.imagesOf(object));
    }
    for (Light light : scene.lights()) {
      if (light instanceof Light.Environment environment) {
        images.add(environment.map());
      }
    }
    double texels =
        images.stream().mapToDouble(image -> (double) image.width() * image.height()).sum();
    double saved = (double) Instancing.savedTriangles(scene.objects());
    return new HeapEstimate(
        PER_TRIANGLE * (elements - saved)
            + (double) PER_OBJECT * scene.objects().size()
            + PER_TEXEL * texels,
        PER_TRIANGLE * saved,
        true);
  }

  /** Adds a copy of the triangles of each instance, unless that has been added. */
  public HeapEstimate withExpandedInstances() {
    return new HeapEstimate(bytes + expansion, 0, isWhole);
  }

  public boolean fits(long heap) {
    return needed() <= heap;
  }

  private double needed() {
    return HEAP_PER_LIVE_BYTE * (BASE + bytes);
  }

  /** Adds a picture that a method renders and keeps. */
  public HeapEstimate withPicture(
      RenderSettings size, RegisteredProvider provider, FlagValues flags, boolean checkpoint) {
    double film = provider.isMonteCarlo() ? LAYERED_FILM : PLAIN_FILM;
    int films =
        1
            + (checkpoint ? CHECKPOINT_FILMS : 0)
            + (flags.find(CommonFlags.SPECTRAL).isPresent() ? 1 : 0);
    boolean denoises =
        provider.flagSpecs().stream()
            .anyMatch(
                flag -> flag.isToggle() && flag.is(Trait.BIASED) && flags.given(flag).isPresent());
    HeapEstimate scene = provider.expandsInstances() ? withExpandedInstances() : this;
    return new HeapEstimate(
        scene.bytes
            + (films * film
                    + (denoises ? DENOISING : 0)
                    + (provider.isTimed(flags) ? TIMED_STEPS : 0))
                * size.width()
                * size.height(),
        scene.expansion,
        isWhole && !provider.usesSolution());
  }

  /** Adds the error metrics of a picture against its reference. */
  public HeapEstimate withMetrics(RenderSettings size) {
    return new HeapEstimate(
        bytes + (double) MEASURING * size.width() * size.height(), expansion, isWhole);
  }

  /** Adds radiosity's work, whose size is unknown since its mesh refines itself. */
  public HeapEstimate withUnknown() {
    return new HeapEstimate(bytes + expansion, 0, false);
  }

  /** Says what to do, now that this JVM's heap has run out while it read or used some files. */
  public String advice(List<Path> files) {
    double read = files.stream().mapToDouble(file -> (double) file.toFile().length()).sum();
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return (bytes > 0 ? this : new HeapEstimate(PER_FILE_BYTE * read, 0, isWhole))
        .advice(Runtime.getRuntime().maxMemory(), system.getTotalMemorySize());
  }

  String advice(long heap, long machine) {
    double needed = needed();
    // A heap only grows as it is used, so where the need is unknown, it is best to allow it all.
    boolean known = isWhole && needed > heap;
    double advised =
        known
            ? Math.max(needed, 1.5 * heap)
            : Math.max(needed, Math.max(2.0 * heap, USABLE * machine));
    long gigabytes = (long) Math.ceil(advised / GB);
    String flag = "HEMILUX_OPTS=-Xmx" + gigabytes + "g";
    String start = "out of memory with a heap of " + (heap >> 20) + " MB. ";
    String need = "This job " + (known ? "needs about " : "may need ") + gigabytes + " GB";
    if (advised > machine) {
      return start
          + need
          + ", and this machine has "
          + Numbers.brief(machine / GB)
          + " GB. Lower --size or --quality, simplify the scene, or use a larger machine with "
          + flag
          + ".";
    }
    return start
        + (known
            ? need + ". Raise the heap with "
            : "Allow it most of this machine's memory, with ")
        + flag
        + ".";
  }
}
