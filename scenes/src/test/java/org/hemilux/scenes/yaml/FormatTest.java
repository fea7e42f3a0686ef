package org.hemilux.scenes.yaml;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.hemilux.scenes.read.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the reader, the schema, the manual and the version 1 fixture to each other. */
class FormatTest {
  private static final Path MANUAL = Path.of("../docs/scene-file.md");
  private static final Path SCHEMA = Path.of("../docs/scene.schema.json");

  private Folder folder;

  @BeforeEach
  void fill(@TempDir Path path) throws IOException {
    folder = Folder.fill(path);
  }

  @Test
  void schemaHasTheReadersKeysAndNoOthers() {
    Map<String, Value> definitions = parse(SCHEMA).entries().get("$defs").entries();
    for (var section : Value.byName(Section.class).entrySet()) {
      var keys = new TreeSet<>(section.getValue().keys());
      Fields.SPELLINGS.keySet().stream()
          .filter(other -> keys.contains(Fields.SPELLINGS.get(other)))
          .forEach(keys::add);
      Value properties = definitions.get(section.getKey()).entries().get("properties");
      assertEquals(keys, new TreeSet<>(properties.entries().keySet()), section.getKey());
    }
  }

  @Test
  void readerTakesEveryChoiceThatTheSchemaOffersForASetting() {
    Value render = parse(SCHEMA).entries().get("$defs").entries().get("render");
    for (Value setting : render.entries().get("properties").entries().values()) {
      Value choices = setting.entries().get("enum");
      for (Value choice : choices == null ? List.<Value>of() : choices.list()) {
        Scene scene = folder.scene("render: {" + setting.key() + ": " + choice.text() + "}");
        assertEquals(Map.of(setting.key(), choice.text()), scene.defaults());
      }
    }
  }

  @Test
  void manualAndFixtureMentionEveryKey() throws IOException {
    String manual =
        Files.readString(MANUAL) + Files.readString(MANUAL.resolveSibling("materials.md"));
    String fixture =
        Files.readString(folder.resolve("version-1.yaml"))
            + Files.readString(folder.resolve("layers.yaml"));
    for (Section section : Section.values()) {
      for (String key : section.keys()) {
        assertTrue(manual.contains("`" + key + "`"), key);
        assertTrue(Pattern.compile("[\\s{]" + key + ":").matcher(fixture).find(), key);
      }
    }
  }

  @Test
  void everyExampleInTheManualsLoadsWithoutAWarning() throws IOException {
    Loaded.write(folder.resolve("room.mtl"), "newmtl lamp\nKd 1\n");
    Loaded.write(
        folder.resolve("room.obj"),
        "mtllib room.mtl\nusemtl lamp\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Loaded.write(
        folder.resolve("sky.hdr"),
        "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\nxxxxxxxx".getBytes(US_ASCII));
    String pages =
        Files.readString(MANUAL)
            + Files.readString(MANUAL.resolveSibling("spectra.md"))
            + Files.readString(MANUAL.resolveSibling("materials.md"));
    List<String> examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(pages)
            .results()
            .map(r -> r.group(1))
            .toList();
    assertTrue(examples.size() > 5);
    examples.forEach(example -> folder.load(example).assertWarnings());
  }

  @Test
  void version1KeepsItsObjectsCamerasAndSettings() {
    Loaded loaded = Loaded.from(folder.resolve("version-1.yaml"));
    loaded.assertWarnings();
    Scene scene = loaded.scene();
    assertEquals(
        List.of(
            "floor", "sign", "ball", "crate", "slab", "plate", "tower", "tent", "knob", "panel",
            ""),
        scene.objects().stream().map(SceneObject::name).distinct().toList());
    assertEquals(6 + 2 * 4 + 2 + 4 + 2, scene.objects().size());
    assertEquals(List.of("front", "plan", "main"), List.copyOf(scene.cameras().keySet()));
    assertEquals(new Camera.Orthographic(12), scene.cameras().get("plan").projection());
    assertEquals(0.02, scene.camera().orElseThrow().lensRadius());
    assertEquals(0.216, scene.background().orElseThrow().rgb().r(), 0.0005);
    assertEquals(Set.copyOf(Section.RENDER.keys()), scene.defaults().keySet());
    assertEquals("320x240", scene.defaults().get("size"));
    assertEquals("emission,diffuse", scene.defaults().get("terms"));
  }

  @Test
  void version1KeepsItsMaterials() {
    var materials = new HashMap<String, Material>();
    Scenes.load(folder.resolve("version-1.yaml"))
        .objects()
        .forEach(o -> materials.put(o.material().name(), o.material()));
    Material classic = materials.get("classic");
    assertEquals(
        List.of(ReflectionModel.PHONG, Rgb.grey(0.1), Rgb.grey(0.3), 50.0, Rgb.grey(0.2)),
        List.of(
            classic.model(),
            classic.ambient(),
            classic.specular(),
            classic.exponent(),
            classic.mirror()));
    Material glass = materials.get("glass");
    assertEquals(
        List.of(0.9, new Rgb(1, 0.9, 0.9), 2.42, 55.0, new Rgb(2, 0, 0), true),
        List.of(
            glass.transmission(),
            glass.filter(),
            glass.ior(),
            glass.abbe(),
            glass.absorption(),
            glass.fresnel()));
    Material film = materials.get("film");
    assertEquals(List.of(true, 0.8, 0.5), List.of(film.thin(), film.opacity(), film.cutout()));
    assertEquals(ReflectionModel.COOK_TORRANCE, materials.get("gold").model());
    assertEquals(0.6, ((Spectrum) materials.get("painted").diffuse()).at(650), 1e-12);
    assertEquals(0.04, materials.get("painted").specular().rgb().g(), 1e-12);
    assertEquals(20, materials.get("lamp").emission().rgb().luminance(), 1e-12);
    assertTrue(materials.get("sign").unlit() && materials.get("painted").oneSided());

    Map<Channel, Texture> maps = materials.get("mapped").textures();
    assertEquals(EnumSet.range(Channel.EMISSION, Channel.NORMAL), maps.keySet());
    assertEquals(Rgb.WHITE, materials.get("mapped").diffuse());
    var diffuse = (Texture.Picture) maps.get(Channel.DIFFUSE);
    assertEquals(
        List.of(Texture.Wrap.CLAMP, Texture.Wrap.MIRROR, false),
        List.of(diffuse.wrapU(), diffuse.wrapV(), diffuse.smooth()));
    assertEquals(0.216, diffuse.image().get(0, 0, 0), 0.0005);
    assertEquals(0.502, ((Texture.Picture) maps.get(Channel.BUMP)).image().get(0, 0, 0), 0.0005);
    assertEquals(Texture.Part.ALPHA, ((Texture.Picture) maps.get(Channel.OPACITY)).part());
    Vec3 placed = maps.get(Channel.EMISSION).placement().point(Vec3.X);
    assertEquals(0, placed.minus(new Vec3(0.5, 4, 0)).length(), 1e-12);
  }

  @Test
  void layersAndMediaKeepTheirMeaning() {
    Loaded loaded = Loaded.from(folder.resolve("layers.yaml"));
    loaded.assertWarnings();
    assertEquals(new Volume(Rgb.grey(0.01), Rgb.grey(0.05), 0.6), loaded.scene().medium());
    List<Material> all = loaded.scene().objects().stream().map(SceneObject::material).toList();
    Material metal = all.get(0);
    assertEquals(
        List.of(
            ReflectionModel.COOK_TORRANCE,
            Microfacets.BECKMANN,
            1.0,
            Rgb.WHITE,
            new Anisotropy(0.7, 45),
            new Iridescence(0.5, 2, 300, 50),
            0.25),
        List.of(
            metal.model(),
            metal.microfacets(),
            metal.metallic(),
            metal.diffuse(),
            metal.anisotropy(),
            metal.iridescence(),
            metal.mix().orElseThrow().amount()));
    Material cloth = all.get(1);
    assertEquals(
        List.of(
            true,
            0.8,
            new Clearcoat(0.5, 0.1, 2),
            new Sheen(new Rgb(1, 0, 0), 0.5),
            new DiffuseTransmission(0.3, Rgb.grey(0.9)),
            true),
        List.of(
            cloth.coated() && !cloth.multipleScattering(),
            cloth.f90(),
            cloth.clearcoat(),
            cloth.sheen(),
            cloth.diffuseTransmission(),
            cloth.emitsBothSides()));
    Material milk = all.get(2);
    assertEquals(
        List.of(1.0, 1.333, 1.5, 2, new Volume(Rgb.BLACK, Rgb.grey(30), 0.7)),
        List.of(milk.transmission(), milk.ior(), milk.outerIor(), milk.priority(), milk.medium()));
    assertEquals(new Rgb(0.3, 0.2, 0.1), all.get(3).subsurface());
    Material mapped = all.get(4);
    assertEquals(EnumSet.range(Channel.SPECULAR_WEIGHT, Channel.MIX), mapped.textures().keySet());
    assertEquals(
        List.of(new Clearcoat(1, 1, 1), 1.0, 1),
        List.of(
            mapped.clearcoat(), mapped.mix().orElseThrow().amount(), mapped.uvSet(Channel.MIX)));
  }

  @Test
  void aLayerThatCannotBeNamesItsLine() {
    folder.assertRefused(
        "materials:\n  a:\n    clearcoat: 2", "scene.yaml:3", "clearcoat must be from 0");
    folder.assertRefused(
        "medium:\n  scattering: 1\n  asymmetry: 1", "scene.yaml:3", "asymmetry must be");
    folder.assertRefused(
        "materials: {a: {model: phong, coated: true}}", "'coated' cannot go with 'model'");
    folder.assertRefused("materials: {a: {conductor: {eta: 1}}}", "'k' is missing");
  }

  @Test
  void damagedScenesGiveASceneOrAMessage() {
    Mutations.check(folder.resolve("layers.yaml"));
    Mutations.check(folder.resolve("version-1.yaml"));
  }

  private static Value parse(Path file) {
    return YamlTree.parse(file, Text.read(file).string());
  }
}
