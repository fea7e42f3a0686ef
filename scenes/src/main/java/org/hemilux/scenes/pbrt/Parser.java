package org.hemilux.scenes.pbrt;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.core.math.Transform;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Includes;
import org.hemilux.scenes.description.Matrices;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.pbrt.Description.Statement;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.jspecify.annotations.Nullable;

/** Follows the statements of a pbrt file, and keeps its transform and its graphics state. */
final class Parser {
  static final String FLOAT_TEXTURE = "float texture";
  private static final String SPECTRUM_TEXTURE = "spectrum texture";
  private static final Pattern FLOAT_PARAMETERS =
      Pattern.compile(
          ".*roughness|.*alpha|displacement|bumpmap|amount|scale|sigma|thickness|metallic");

  /** What a block restores. TransformBegin saves no state. */
  private record Saved(
      String keyword, Transform transform, boolean atStartTime, @Nullable GraphicsState state) {}

  private final Loading loading;
  private final Includes includes;
  private final Description scene;
  private final Deque<Saved> blocks = new ArrayDeque<>();
  private final Map<String, Transform> coordinateSystems = new HashMap<>();
  private GraphicsState state = new GraphicsState();
  private Transform transform = Transform.IDENTITY;

  /** Whether transforms apply at the start of the shutter's time, which is what we render. */
  private boolean atStartTime = true;

  private @Nullable Deque<Statement> object;
  private Lexer in;
  private int line;

  private Parser(Path file, Loading loading) {
    this.loading = loading;
    includes = new Includes(loading, file);
    scene = new Description(file);
    in = new Lexer(file);
  }

  static Description parse(Path file, Loading loading) {
    var parser = new Parser(file, loading);
    parser.statements();
    if (!parser.blocks.isEmpty()) {
      loading.warn(
          file,
          parser.in.line(),
          parser.blocks.getFirst().keyword + " is never closed. Check that the file is whole");
    }
    return parser.scene;
  }

  private void statements() {
    while (in.hasMore()) {
      line = in.line();
      String keyword = in.word();
      try {
        if (!transformStatement(keyword) && !stateStatement(keyword)) {
          entityStatement(keyword);
        }
      } catch (IllegalArgumentException e) {
        throw Loading.invalid(in.file(), line, e);
      }
    }
  }

  private boolean transformStatement(String keyword) {
    switch (keyword) {
      case "Identity" -> replace(Transform.IDENTITY);
      case "Translate" -> apply(Transform.translation(in.vector()));
      case "Scale" -> apply(Transform.scaling(in.vector()));
      case "Rotate" -> {
        double degrees = in.number();
        apply(Matrices.rotation(in.vector(), degrees));
      }
      case "LookAt" -> apply(Matrices.lookAt(in.vector(), in.vector(), in.vector()).inverse());
      case "Transform" -> replace(matrix());
      case "ConcatTransform" -> apply(matrix());
      case "CoordinateSystem" -> coordinateSystems.put(in.string(), transform);
      case "CoordSysTransform" -> {
        String name = in.string();
        if (!coordinateSystems.containsKey(name)) {
          loading.warn(
              in.file(),
              line,
              "there is no coordinate system " + Text.quote(name) + ", so the transform stays");
        }
        transform = coordinateSystems.getOrDefault(name, transform);
      }
      case "TransformTimes" -> {
        in.number();
        in.number();
      }
      case "ActiveTransform" -> {
        atStartTime = !in.word().equals("EndTime");
        loading.warn(in.file(), line, "motion blur is left out; all is shown at its start time");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean stateStatement(String keyword) {
    switch (keyword) {
      case "WorldBegin" -> {
        transform = Transform.IDENTITY;
        atStartTime = true;
        coordinateSystems.put("world", transform);
      }
      case "WorldEnd" -> scene.legacy = true;
      case "AttributeBegin", "TransformBegin" -> begin(keyword);
      case "AttributeEnd", "TransformEnd" -> end(keyword);
      case "ObjectBegin" -> {
        if (object != null) {
          throw in.error("ObjectBegin lies within another object", "Close that one first");
        }
        object = new ArrayDeque<>();
        scene.objects.put(in.string(), object);
        begin(keyword);
      }
      case "ObjectEnd" -> {
        end(keyword);
        object = null;
      }
      case "Include", "Import" -> include(keyword.equals("Import"));
      case "ReverseOrientation" -> {
        boolean reversed = !state.reverseOrientation;
        change().reverseOrientation = reversed;
      }
      case "NamedMaterial" ->
          change().material = scene.reference(in.file(), line, in.string(), "material");
      case "MediumInterface" -> {
        Supplier<Entity> inside = medium();
        change().insideMedium = inside;
        state.outsideMedium = in.isAt('"') ? medium() : inside;
      }
      case "ColorSpace" -> {
        String name = in.string();
        Transform space = ParameterLists.COLOUR_SPACES.get(name);
        if (space == null) {
          throw in.expected("srgb, rec2020, dci-p3 or aces2065-1", name);
        }
        change().colourSpace = space;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void entityStatement(String keyword) {
    switch (keyword) {
      case "Camera" -> {
        coordinateSystems.put("camera", transform.inverse());
        option("camera");
      }
      case "Film" -> scene.legacy |= option("film").type().equals("image");
      case "Sampler" -> option("sampler");
      case "PixelFilter" -> option("filter");
      case "Integrator", "SurfaceIntegrator" -> option("integrator");
      case "Accelerator", "VolumeIntegrator", "Renderer" ->
          entity(keyword); // none changes the scene
      case "Option" ->
          entity("options", "", "", parameters())
              .visit(options -> options.ignore("seed", "rendercoordsys", "wavefront"));
      case "Attribute" -> {
        Entity attribute = entity("attribute");
        change().attributes =
            Stream.concat(Stream.of(attribute), state.attributes.stream().limit(64)).toList();
      }
      case "Shape" -> (object == null ? scene.shapes : object).add(statement(entity("shape")));
      case "ObjectInstance" -> {
        if (object != null) {
          throw in.error(
              "ObjectInstance lies within an object, which pbrt forbids",
              "Move it after ObjectEnd");
        }
        scene.instances.add(statement(entity("instance", "", in.string(), List.of())));
      }
      case "LightSource" -> scene.lights.add(statement(entity("light")));
      case "AreaLightSource" -> change().areaLight = entity("area light");
      case "Material" -> {
        Entity material = entity("material");
        change().material = () -> material;
      }
      case "MakeNamedMaterial" -> defineNamed("material");
      case "MakeNamedMedium" -> defineNamed("medium");
      case "Texture" -> {
        String name = in.string();
        String kind = in.string().equals("float") ? FLOAT_TEXTURE : SPECTRUM_TEXTURE;
        Entity texture = entity(kind, in.string(), name, parameters());
        scene.define(texture);
        scene.textureTransforms.put(texture, transform);
      }
      default -> throw in.expected("a statement of pbrt, such as Shape,", keyword);
    }
  }

  private void replace(Transform next) {
    transform = atStartTime ? next : transform;
  }

  private void apply(Transform first) {
    replace(first.then(transform));
  }

  private Transform matrix() {
    boolean bracketed = in.accept('[');
    var numbers = new double[16];
    Arrays.setAll(numbers, _ -> in.number());
    if (bracketed && !in.accept(']')) {
      throw in.expected("] after 16 numbers", in.word());
    }
    return Matrices.of(numbers, false);
  }

  private GraphicsState change() {
    state = state.copy();
    return state;
  }

  private void begin(String keyword) {
    blocks.push(
        new Saved(
            keyword, transform, atStartTime, keyword.equals("TransformBegin") ? null : state));
  }

  private void end(String keyword) {
    Saved saved = blocks.poll();
    if (saved == null) {
      loading.warn(in.file(), line, keyword + " closes nothing, and is skipped");
      return;
    }
    if (saved.keyword.equals("ObjectBegin") != keyword.equals("ObjectEnd")) {
      throw in.error(keyword + " cannot close " + saved.keyword, "Close the inner block first");
    }
    transform = saved.transform;
    atStartTime = saved.atStartTime;
    state = saved.state == null ? state : saved.state;
  }

  private void include(boolean keepsState) {
    Lexer outer = in;
    GraphicsState outerState = state;
    Transform outerTransform = transform;
    includes.read(
        in.file(),
        line,
        in.string(),
        file -> {
          in = new Lexer(file);
          statements();
        });
    in = outer;
    if (keepsState) {
      state = outerState;
      transform = outerTransform;
    }
  }

  private @Nullable Supplier<Entity> medium() {
    String name = in.string();
    return name.isEmpty() ? null : scene.reference(in.file(), line, name, "medium");
  }

  private Entity option(String kind) {
    Entity option = entity(kind);
    scene.options.put(kind, statement(option));
    return option;
  }

  private void defineNamed(String kind) {
    String name = in.string();
    List<Parameter> parameters = parameters();
    Entity named =
        entity(kind, entity(kind, "", name, parameters).words("type").getFirst(), name, parameters);
    named.ignore("type");
    scene.define(named);
  }

  private Statement statement(Entity entity) {
    return new Statement(entity, transform, state);
  }

  private List<Parameter> parameters() {
    return ParameterLists.read(in, state.colourSpace);
  }

  private Entity entity(String kind) {
    return entity(kind, in.string(), "", parameters());
  }

  private Entity entity(String kind, String type, String name, List<Parameter> parameters) {
    var entity = new Entity(loading, in.file(), line, kind, type, name);
    parameters.forEach(parameter -> entity.add(bound(kind, parameter)));
    for (Entity attribute : state.attributes) {
      if (kind.endsWith(attribute.type())) {
        attribute.parameters().forEach(entity::addDefault);
      }
    }
    return entity;
  }

  /**
   * Replaces a texture's name by a reference. Float and spectrum textures may have the same name.
   */
  private Parameter bound(String kind, Parameter parameter) {
    if (parameter.value() instanceof Parameter.Words(String type, List<String> names)
        && type.equals("texture")
        && names.size() == 1) {
      boolean isFloat =
          kind.equals(FLOAT_TEXTURE) || FLOAT_PARAMETERS.matcher(parameter.name()).matches();
      Supplier<Entity> texture =
          scene.reference(
              in.file(),
              parameter.line(),
              names.getFirst(),
              isFloat ? FLOAT_TEXTURE : SPECTRUM_TEXTURE,
              FLOAT_TEXTURE,
              SPECTRUM_TEXTURE);
      return new Parameter(parameter.name(), new Parameter.Nested(texture), parameter.line());
    }
    return parameter;
  }
}
