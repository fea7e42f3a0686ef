package org.hemilux.scenes.pbrt;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.read.Text;

/** The statements of a pbrt file and of those that it includes. */
final class Description {
  /** A statement, with the transform and the state in which it was made. */
  record Statement(Entity entity, Transform transform, GraphicsState state) {}

  /** The main file, beside which pbrt looks for all others. */
  final Path file;

  /** The camera, the film, the sampler, the filter and the integrator, by their kinds. */
  final Map<String, Statement> options = new HashMap<>();

  final Deque<Statement> shapes = new ArrayDeque<>();
  final List<Statement> lights = new ArrayList<>();
  final List<Statement> instances = new ArrayList<>();
  final Map<String, Deque<Statement>> objects = new HashMap<>();
  final Map<Entity, Transform> textureTransforms = new HashMap<>();

  /** Whether the file is for pbrt-v3 or before, as its WorldEnd or its film tells. */
  boolean legacy;

  /** The latest definitions, by their kinds and names. */
  private final Map<List<String>, Entity> definitions = new HashMap<>();

  Description(Path file) {
    this.file = file;
  }

  void define(Entity entity) {
    definitions.put(List.of(entity.kind(), entity.name()), entity);
  }

  /**
   * Refers to what a name means now, or else to what it means at the end. The first kind is
   * preferred.
   */
  Supplier<Entity> reference(Path from, int line, String name, String... kinds) {
    Entity known = definitions.get(List.of(kinds[0], name));
    return known != null
        ? () -> known
        : () ->
            Stream.of(kinds)
                .flatMap(kind -> Stream.ofNullable(definitions.get(List.of(kind, name))))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            from,
                            line,
                            "there is no " + kinds[0] + " named " + Text.quote(name),
                            "Define it, or correct the name"));
  }
}
