package org.hemilux.scenes.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.jspecify.annotations.Nullable;

/**
 * The warnings of one load. Those about a material wait for the finished scene, since a scene file
 * may yet override that material.
 */
final class Warnings {
  private static final int LIMIT = 100;

  private record Warning(Path file, int line, String kind, String text) {}

  private record Held(Material subject, List<Warning> warnings) {}

  private final Monitor monitor;
  private final Set<String> sent = new HashSet<>();
  private final List<Held> held = new ArrayList<>();

  /** Where warnings go while a material is being read. */
  private @Nullable List<Warning> gathered;

  Warnings(Monitor monitor) {
    this.monitor = monitor;
  }

  void add(Path file, int line, String kind, String text) {
    var warning = new Warning(file, line, kind, text);
    if (gathered == null) {
      send(warning);
    } else {
      gathered.add(warning);
    }
  }

  /** Runs a reader, and holds what it warns of until {@link #release}. */
  <T> T hold(Supplier<T> reader, Function<T, Material> subject) {
    List<Warning> outer = gathered;
    var own = new ArrayList<Warning>();
    gathered = own;
    try {
      T result = reader.get();
      if (!own.isEmpty()) {
        held.add(new Held(subject.apply(result), own));
      }
      return result;
    } finally {
      gathered = outer;
    }
  }

  /** Sends the held warnings about the materials that a scene shows. */
  void release(Scene scene) {
    if (!held.isEmpty()) {
      Set<Material> shown =
          scene.objects().stream()
              .map(SceneObject::material)
              .flatMap(Warnings::withParts)
              .collect(Collectors.toSet());
      held.stream()
          .filter(one -> shown.contains(one.subject))
          .forEach(one -> one.warnings.forEach(this::send));
      held.clear();
    }
  }

  private static Stream<Material> withParts(Material material) {
    return Stream.concat(
        Stream.of(material), material.mix().stream().flatMap(mix -> withParts(mix.other())));
  }

  private void send(Warning warning) {
    if (sent.size() > LIMIT || !sent.add(warning.file + "\n" + warning.kind)) {
      return;
    }
    monitor.warn(
        sent.size() > LIMIT
            ? "Further warnings about this scene's files are left out."
            : warning.file
                + (warning.line > 0 ? ":" + warning.line : "")
                + ": "
                + warning.text
                + ".");
  }
}
