package org.hemilux.scenes.description;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.description.Parameter.Matrix;
import org.hemilux.scenes.description.Parameter.Nested;
import org.hemilux.scenes.description.Parameter.Numbers;
import org.hemilux.scenes.description.Parameter.Words;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.ImageUse;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * A statement of pbrt or a plug-in of Mitsuba: a kind such as "shape", a type such as "sphere", and
 * parameters. It notes which of them were read, so that the rest can be reported. Names are matched
 * without case and underscores, which makes {@code intIOR} and {@code int_ior} one.
 */
public final class Entity {
  private final Loading loading;
  private final Path file;
  private final int line;
  private final String kind;
  private final String type;
  private final String name;
  private final List<Parameter> parameters = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** Starts without parameters. The name is the file's label for it, and may be empty. */
  public Entity(Loading loading, Path file, int line, String kind, String type, String name) {
    this.loading = loading;
    this.file = file;
    this.line = line;
    this.kind = kind;
    this.type = type;
    this.name = name;
  }

  public Loading loading() {
    return loading;
  }

  public Path file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String kind() {
    return kind;
  }

  public String type() {
    return type;
  }

  public String name() {
    return name;
  }

  public void add(Parameter parameter) {
    parameters.add(parameter);
  }

  /** Adds a parameter that need not be read. */
  public void addDefault(Parameter parameter) {
    used.set(parameters.size());
    parameters.add(parameter);
  }

  /** Returns all parameters, without counting them as read. */
  public List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public boolean has(String name) {
    return indexOf(name) >= 0;
  }

  /** Returns the first of some spellings that is present, or else the first of all. */
  public String spelling(String... names) {
    return Stream.of(names).filter(this::has).findFirst().orElse(names[0]);
  }

  public Optional<Parameter> find(String name) {
    int index = indexOf(name);
    if (index < 0) {
      return Optional.empty();
    }
    used.set(index);
    return Optional.of(parameters.get(index));
  }

  public double number(String name, double fallback) {
    return has(name) ? exactly(1, name)[0] : fallback;
  }

  public int integer(String name, int fallback) {
    return has(name) ? whole(name, exactly(1, name)[0]) : fallback;
  }

  public Vec3 vector(String name, Vec3 fallback) {
    if (!has(name)) {
      return fallback;
    }
    double[] v = exactly(3, name);
    return new Vec3(v[0], v[1], v[2]);
  }

  /** Returns numbers that come in groups of a size, or none. The array is the entity's own. */
  public double[] numbers(String name, int groupSize) {
    Parameter parameter = find(name).orElse(null);
    if (parameter == null) {
      return new double[0];
    }
    if (parameter.value() instanceof Numbers(_, double[] values)
        && values.length % groupSize == 0) {
      return values;
    }
    throw expected(parameter, groupSize == 1 ? "numbers" : "numbers in groups of " + groupSize);
  }

  public int[] integers(String name, int groupSize) {
    return Arrays.stream(numbers(name, groupSize)).mapToInt(value -> whole(name, value)).toArray();
  }

  public double[] exactly(int count, String name) {
    Parameter parameter = require(name);
    if (parameter.value() instanceof Numbers(_, double[] values) && values.length == count) {
      return values;
    }
    throw expected(parameter, count == 1 ? "one number" : count + " numbers");
  }

  public List<String> words(String name) {
    Parameter parameter = require(name);
    if (parameter.value() instanceof Words(_, List<String> values) && !values.isEmpty()) {
      return values;
    }
    throw expected(parameter, "a string");
  }

  public String text(String name, String fallback) {
    return has(name) ? words(name).getFirst() : fallback;
  }

  public boolean bool(String name, boolean fallback) {
    return switch (text(name, String.valueOf(fallback)).toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw expected(require(name), "true or false");
    };
  }

  /** Returns a transform, which is the identity by default. */
  public Transform transform(String name) {
    if (!has(name)) {
      return Transform.IDENTITY;
    }
    if (require(name).value() instanceof Matrix(Transform transform)) {
      return transform;
    }
    throw expected(require(name), "a transform");
  }

  /** Returns the nested entities of a kind, whatever their parameters' names. */
  public List<Entity> children(String childKind) {
    var children = new ArrayList<Entity>();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).value() instanceof Nested(Supplier<Entity> child)
          && child.get().kind.equals(childKind)) {
        used.set(i);
        children.add(child.get());
      }
    }
    return children;
  }

  public Optional<Entity> child(String childKind) {
    return children(childKind).stream().findFirst();
  }

  public Parameter require(String name) {
    return find(name).orElseThrow(() -> error(this + " has no '" + name + "'", "Add it"));
  }

  /** Finds the file that a parameter names, beside the scene's main file or beside this one. */
  public Optional<Path> findFile(String name, Path main) {
    String written = words(name).getFirst();
    return loading.resolve(main, written).or(() -> loading.resolve(file, written));
  }

  public Path requireFile(String name, Path main) {
    return findFile(name, main)
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    require(name).line(),
                    "missing file " + FileNames.whyNotFound(words(name).getFirst()),
                    "Correct the name, or put the file beside the scene"));
  }

  /** Reads the picture that a parameter names, or warns that it cannot. */
  public Optional<Image> image(String name, Path main, ImageUse use) {
    String written =
        findFile(name, main)
            .filter(_ -> !file.equals(main))
            .map(found -> found.toAbsolutePath().toString())
            .orElse(words(name).getFirst());
    return loading.image(file, require(name).line(), written, use);
  }

  /** Counts as read some parameters that do not change the picture. */
  public void ignore(String... names) {
    Stream.of(names).mapToInt(this::indexOf).filter(index -> index >= 0).forEach(used::set);
  }

  public void ignoreAll() {
    used.set(0, parameters.size());
  }

  /**
   * Converts this entity. It locates any complaint about a value, and reports what was not read.
   */
  public <T> T read(Function<Entity, T> reader) {
    try {
      T result = reader.apply(this);
      warnOfUnread();
      return result;
    } catch (IllegalArgumentException e) {
      throw Loading.invalid(file, line, e);
    }
  }

  /** As {@link #read}, without a result. */
  public void visit(Consumer<Entity> reader) {
    read(
        entity -> {
          reader.accept(entity);
          return entity;
        });
  }

  /** Warns once for each file, in words that follow this entity's kind and type. */
  public void warn(String predicate) {
    loading.warn(file, line, this + " " + predicate);
  }

  /** Warns that hemilux has no such type, and says what happens in its place. */
  public void warnOfType(String outcome) {
    warn("is not one that hemilux has; " + outcome);
  }

  public InputException error(String cause, String remedy) {
    return new InputException(file, line, cause, remedy);
  }

  public InputException expected(Parameter parameter, String what) {
    return new InputException(
        file,
        parameter.line(),
        Text.quote(parameter.name()) + " of " + this + " must be " + what,
        "Correct it");
  }

  @Override
  public String toString() {
    return type.isEmpty() ? "the " + kind : "the " + kind + " " + Text.quote(type);
  }

  private void warnOfUnread() {
    for (int i = used.nextClearBit(0); i < parameters.size(); i = used.nextClearBit(i + 1)) {
      Parameter unread = parameters.get(i);
      String what =
          unread.value() instanceof Nested(Supplier<Entity> child)
              ? child.get().toString()
              : Text.quote(unread.name());
      loading.warn(
          file,
          unread.line(),
          what + " of " + this + " is left out, since hemilux has no such setting");
    }
  }

  private int whole(String name, double value) {
    if (value != (int) value) {
      throw expected(require(name), "whole numbers");
    }
    return (int) value;
  }

  private int indexOf(String name) {
    String wanted = name.replace("_", "");
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().replace("_", "").equalsIgnoreCase(wanted)) {
        return i;
      }
    }
    return -1;
  }
}
