package org.hemilux.core.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSceneTest {
  /** That of release 0.1.0. Checkpoints hold such fingerprints, so it may never change. */
  private static final String RELEASED =
      "c4852f20fe4530f6d2b53b7f299b7b4ce320dc26ef635fdc4308ab8f56ba6930";

  /** That release's fingerprint of what it reads back: three zeros of the luminaire change sign. */
  private static final String READ_BACK =
      "35fead8091a79db8b7c56f97adfcc414df43acff077ec6981cab62aa156cb9ba";

  private static final Envelope FILE = new Envelope(1, 1, "solution", "Solve again");

  private final Scene scene = Everything.scene();

  /** Holds the made-up fields, which the scene's own classes have no room for, by tag and owner. */
  private final Map<String, IdentityHashMap<Object, Object>> fields = new HashMap<>();

  private final Extra<Material, Double> coat =
      row("material.coat", Codec.NUMBER, 0.0, Double.class);
  private final Extra<Material, Rgb> sheen =
      row("material.sheen", Codec.COLOUR, Rgb.BLACK, Rgb.class);
  private final Extra<SceneObject, Boolean> hidden =
      row("object.hidden", Codec.FLAG, false, Boolean.class);
  private final Extra<Light, String> group = row("light.group", Codec.TEXT, "", String.class);
  private final Extra<Camera, Vec3> shift =
      row("camera.shift", Codec.VECTOR, Vec3.ZERO, Vec3.class);
  private final Extra<Scene, Double> metres = row("scene.metres", Codec.NUMBER, 1.0, Double.class);
  private final Extras table =
      new Extras(
          List.of(),
          List.of(sheen, coat),
          List.of(hidden),
          List.of(group),
          List.of(shift),
          List.of(metres));

  @Test
  void aSceneThatSetsNoExtraKeepsItsReleasedFingerprint() {
    assertEquals(RELEASED, fingerprint(scene, Extras.KNOWN));
    assertEquals(RELEASED, fingerprint(scene, table));
    assertEquals(READ_BACK, fingerprint(copy(scene, table), table));
  }

  @Test
  void extrasComeBackOnTheirOwnersAlone() {
    set(coat, material(scene, 0), 0.5);
    set(sheen, material(scene, 1), Rgb.WHITE);
    set(hidden, scene.objects().get(3), true);
    set(group, scene.lights().get(2), "daylight");
    set(shift, scene.cameras().get("plan"), Vec3.X);
    set(metres, scene, 0.001);
    Scene copy = copy(scene, table);
    List<Material> materials = List.of(material(copy, 0), material(copy, 1));
    assertEquals(List.of(0.5, 0.0), materials.stream().map(coat.getter()).toList());
    assertEquals(List.of(Rgb.BLACK, Rgb.WHITE), materials.stream().map(sheen.getter()).toList());
    assertSame(material(copy, 0), material(copy, 4));
    assertEquals(
        List.of(false, false, false, true, false),
        copy.objects().stream().map(hidden.getter()).toList());
    assertEquals(
        List.of("", "", "daylight", ""),
        copy.lights().stream().limit(4).map(group.getter()).toList());
    assertEquals(
        List.of(Vec3.ZERO, Vec3.X), copy.cameras().values().stream().map(shift.getter()).toList());
    assertEquals(0.001, metres.getter().apply(copy));
    assertEquals(READ_BACK, fingerprint(copy, Extras.KNOWN));
  }

  @Test
  void theFingerprintFollowsTheValuesButNotTheTable() {
    set(coat, material(scene, 0), 0.5);
    set(sheen, material(scene, 0), Rgb.WHITE);
    String before = fingerprint(scene, table);
    var earlier =
        new Extras(List.of(), List.of(coat, sheen), List.of(), List.of(), List.of(), List.of());
    assertEquals(before, fingerprint(scene, earlier));
    set(coat, material(scene, 0), 0.6);
    assertNotEquals(before, fingerprint(scene, table));
  }

  @Test
  void anUnknownTagAsksForANewerRelease(@TempDir Path folder) throws IOException {
    set(group, scene.lights().getFirst(), "daylight");
    Path file = folder.resolve("a.hlx");
    try (OutputStream stream = Files.newOutputStream(file)) {
      FILE.write(stream, out -> new SceneWriter(out, table).scene(scene));
    }
    var error =
        assertThrows(
            InputException.class, () -> FILE.read(file, (in, _) -> new SceneReader(in).scene()));
    assertEquals(
        file
            + ": the scene was written by a newer hemilux, and has the unknown field 'light.group'. Use a newer hemilux.",
        error.getMessage());
  }

  private <T, V> Extra<T, V> row(String tag, Codec<V> codec, V fallback, Class<V> type) {
    var values = new IdentityHashMap<Object, Object>();
    fields.put(tag, values);
    return new Extra<>(
        tag,
        codec,
        fallback,
        owner -> type.cast(values.getOrDefault(owner, fallback)),
        (owner, value) -> {
          values.put(owner, value);
          return owner;
        });
  }

  private <T, V> void set(Extra<T, V> row, T owner, V value) {
    fields.get(row.tag()).put(owner, value);
  }

  private static Material material(Scene scene, int object) {
    return scene.objects().get(object).material();
  }

  private static String fingerprint(Scene scene, Extras table) {
    return Bytes.fingerprint(out -> new SceneWriter(out, table).scene(scene));
  }

  private static Scene copy(Scene scene, Extras table) {
    byte[] bytes = Bytes.of(out -> new SceneWriter(out, table).scene(scene));
    return Bytes.value(bytes, in -> new SceneReader(in, table).scene());
  }

  @Test
  void aCamerasLimitsAreStored() {
    Camera limited = Camera.looking(Vec3.Z, Vec3.ZERO).withAspect(2).withClipping(0.5, 9);
    byte[] bytes =
        Bytes.of(out -> new SceneWriter(out).scene(Scene.builder().camera(limited).build()));
    Camera copy = Bytes.value(bytes, in -> new SceneReader(in).scene()).camera().orElseThrow();
    assertEquals(List.of(2.0, 0.5, 9.0), List.of(copy.aspect(), copy.near(), copy.far()));
  }
}
