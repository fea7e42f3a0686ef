package org.hemilux.scenes.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.image.Image;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;

/** The state of one load, which may span many files. It belongs to one thread. */
public final class Loading {
  /** Ends a warning about a part of a material that is left out. */
  public static final String OVERRIDE_REMEDY =
      ". To choose its look, override it under 'materials' in a scene file";

  private static final int MAX_INCLUDE_DEPTH = 32;

  private static final long MAX_OBJECTS = 2_000_000;
  private static final long MAX_TRIANGLES = 100_000_000;

  private record Included(Path file, String variant) {}

  private final SceneReader anyFormat;
  private final Warnings warnings;
  private final Set<Path> open = new HashSet<>();
  private final Map<Included, Scene> scenes = new HashMap<>();
  private final ImageLoader images;
  private final Set<Mesh> counted = Collections.newSetFromMap(new WeakHashMap<>());

  /** The variant that is asked of the file being opened, until its reader takes it. */
  private String variant = "";

  private long objects;
  private long triangles;

  /** Starts a load in which {@code anyFormat} reads each included file. */
  public Loading(SceneReader anyFormat, Monitor monitor) {
    this.anyFormat = anyFormat;
    warnings = new Warnings(monitor);
    images = new ImageLoader(warnings);
  }

  /** Warns, unless this file has had the same warning. Line 0 stands for the whole file. */
  public void warn(Path file, int line, String warning) {
    warn(file, line, warning, warning);
  }

  /** Warns, unless this file has had a warning of the same kind. */
  public void warn(Path file, int line, String kind, String warning) {
    warnings.add(file, line, kind, warning);
  }

  /** Reads a material. Its warnings are given only if it is in the scene when the load ends. */
  public Material material(Supplier<Material> reader) {
    return concerning(reader, material -> material);
  }

  /** As above, for a reader whose warnings concern a material that follows from its result. */
  public <T> T concerning(Supplier<T> reader, Function<T, Material> subject) {
    return warnings.hold(reader, subject);
  }

  /** Warns if any number that a cursor has read had a decimal comma. */
  public void warnOfDecimalCommas(Tokens in) {
    if (in.sawDecimalComma()) {
      warn(in.file(), 0, "commas in numbers are read as decimal points");
    }
  }

  public void warnOfPointCloud(Path file) {
    warn(file, 0, "the file is a point cloud: it has no faces, so there is no surface to light");
  }

  /** Finds the regular, local file that the file {@code from} means by a name. */
  public Optional<Path> resolve(Path from, String name) {
    return FileNames.resolve(from, name);
  }

  /** Reads a scene file of any format, once however often it is included. */
  public Scene include(Path file) {
    return include(file, "");
  }

  /** Returns the variant of materials that is asked of the current file, or an empty name. */
  public String takeVariant() {
    String asked = variant;
    variant = "";
    return asked;
  }

  /** As {@link #include(Path)}, in a variant of its materials unless that name is empty. */
  public Scene include(Path file, String asked) {
    Path key = FileBytes.realPath(file);
    Scene scene = scenes.get(new Included(key, asked));
    if (scene != null) {
      return scene;
    }
    if (open.size() >= MAX_INCLUDE_DEPTH) {
      throw new InputException(
          file,
          "files include each other more than " + MAX_INCLUDE_DEPTH + " deep",
          "Include this file from one nearer the top");
    }
    if (!open.add(key)) {
      throw new InputException(
          file, "this file includes itself, directly or through others", "Break the cycle");
    }
    try {
      String outer = variant;
      variant = asked;
      scene = anyFormat.read(file, this);
      if (!variant.isEmpty()) {
        throw new InputException(
            file,
            "there is no variant " + Text.quote(asked),
            "Ask for none: only glTF files have variants");
      }
      variant = outer;
    } catch (IllegalArgumentException e) {
      throw invalid(file, 0, e);
    } finally {
      open.remove(key);
    }
    scenes.put(new Included(key, asked), scene);
    if (open.isEmpty()) {
      warnings.release(scene);
    }
    return scene;
  }

  /** Turns a complaint of the scene's own checks into a message about a line, or a whole file. */
  public static InputException invalid(Path file, int line, IllegalArgumentException complaint) {
    String cause = String.valueOf(complaint.getMessage());
    String remedy = "Correct the value";
    return line > 0
        ? new InputException(file, line, cause, remedy)
        : new InputException(file, cause, remedy);
  }

  /** Counts a copy of an object against the limits on instancing. */
  public void spend(Path file, SceneObject copy) {
    spend(file, 1, 0);
    spend(file, copy.shape());
  }

  /** Counts the triangles of a shape against their limit: once, however many objects share it. */
  public void spend(Path file, Shape shape) {
    if (shape instanceof Mesh mesh && counted.add(mesh)) {
      spend(file, 0, mesh.triangleCount());
    }
  }

  /** Counts objects, and triangles that are stored, against their limits before they are made. */
  public void spend(Path file, long moreObjects, long moreTriangles) {
    if (moreObjects > MAX_OBJECTS - objects) {
      throw new InputException(
          file,
          String.format(Locale.ROOT, "instances expand to more than %,d objects", MAX_OBJECTS),
          "Repeat fewer objects, or join small ones into one mesh");
    }
    if (moreTriangles > MAX_TRIANGLES - triangles) {
      throw new InputException(
          file,
          String.format(Locale.ROOT, "its meshes have more than %,d triangles", MAX_TRIANGLES),
          "Use coarser meshes, or instances of one mesh in place of copies");
    }
    objects += moreObjects;
    triangles += moreTriangles;
  }

  /** Reads the colour map that a file names at a line, or warns that it cannot. */
  public Optional<Image> image(Path from, int line, String name) {
    return image(from, line, name, ImageUse.COLOUR);
  }

  /** Reads a map of heights, normals or other linear data, or warns that it cannot. */
  public Optional<Image> dataImage(Path from, int line, String name) {
    return image(from, line, name, ImageUse.DATA);
  }

  /** Decodes a map that is embedded in a file under a label, or warns that it cannot. */
  public Optional<Image> image(Path from, String label, Supplier<byte[]> encoded, ImageUse use) {
    return images.embedded(from, label, encoded, use);
  }

  /** Reads the map that a file names at a line, or warns that it cannot. */
  public Optional<Image> image(Path from, int line, String name, ImageUse use) {
    Path file = resolve(from, name).orElse(null);
    if (file == null) {
      warn(from, line, "missing texture " + FileNames.whyNotFound(name) + "; it is left out");
      return Optional.empty();
    }
    return images.file(from, line, name, file, use);
  }
}
