package org.hemilux.scenes.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.scenes.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a load says about materials and maps, and when it keeps quiet. */
class WarningsTest {
  private static final String FACES =
      "v 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 1 2 3";

  @TempDir Path folder;

  @Test
  void anOverriddenMaterialIsNotMentioned() {
    Loaded.write(folder.resolve("m.obj"), "mtllib m.mtl\n" + FACES);
    Loaded.write(folder.resolve("bad.png"), "no picture");
    Loaded.write(
        folder.resolve("m.mtl"), "newmtl a\nKz 1\nmap_Kd bad.png\nnewmtl b\nmap_Kd bad.png");
    scene("objects: [{file: m.obj}]").assertWarnings("Kz", "unreadable");
    scene("objects: [{file: m.obj, materials: {a: {diffuse: 1}}}]")
        .assertWarnings("m.mtl:5: unreadable");
    scene("objects: [{file: m.obj, material: {diffuse: 1}}]").assertWarnings();
    scene("objects: [{file: m.obj, material: {diffuse: 1}}, {file: m.obj}]")
        .assertWarnings("Kz", "unreadable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lost.obj", "lost.wrl"})
  void norIsWhatItLacks(String name) {
    Loaded.write(folder.resolve("lost.obj"), "mtllib no.mtl\n" + FACES);
    Loaded.write(
        folder.resolve("lost.wrl"),
        "#VRML V2.0 utf8\nShape { geometry Box {} appearance Appearance { texture ImageTexture { url \"no.png\" } } }");
    scene("objects: [{file: " + name + "}]").assertWarnings("missing");
    scene("objects: [{file: " + name + ", material: {diffuse: 1}}]").assertWarnings();
  }

  @Test
  void infinitiesInAMapAreCounted() {
    ImageFiles.write(
        Image.of(3, 1, new float[] {1, 1, 1, Float.POSITIVE_INFINITY, 1, 1, 0, 0, Float.NaN}),
        folder.resolve("sky.pfm"));
    scene("lights: [{environment: {file: sky.pfm}}, {environment: {file: sky.pfm}}]")
        .assertWarnings("'sky.pfm' holds infinite or NaN values in 2 pixels");
  }

  @Test
  void anExrWithOtherPrimariesIsConvertedAndNamed() throws IOException {
    writeRedExr(0.64f, 0.33f, 0.3f, 0.6f, 0.15f, 0.06f, 0.3127f, 0.329f);
    scene("lights: [{environment: {file: sky.exr}}]").assertWarnings();
    writeRedExr(0.713f, 0.293f, 0.165f, 0.83f, 0.128f, 0.044f, 0.32168f, 0.33767f);
    Loaded loaded = scene("lights: [{environment: {file: sky.exr}}]");
    loaded.assertWarnings("other primaries");
    Rgb red = environment(loaded).map().pixel(0, 0);
    // The first column of the ACEScg to Rec. 709 matrix with Bradford adaptation, to four digits.
    assertEquals(
        0,
        new Vec3(red.r(), red.g(), red.b()).minus(new Vec3(1.7051, -0.1303, -0.0240)).length(),
        2e-4);
  }

  @Test
  void radiancesUnitsCanBeAskedFor() {
    ImageFiles.write(Image.of(1, 1, new float[] {1, 1, 1}), folder.resolve("sky.hdr"));
    assertEquals(
        Rgb.grey(358),
        environment(
                scene(
                    "lights: [{environment: {file: sky.hdr, multiplier: 2, radiance-units: true}}]"))
            .tint());
  }

  private Loaded scene(String text) {
    return Loaded.from(folder.resolve("scene.yaml"), text);
  }

  private static Light.Environment environment(Loaded loaded) {
    return (Light.Environment) loaded.scene().lights().getFirst();
  }

  /**
   * Writes a text attribute of the same size as chromaticities, and then puts those in its place.
   */
  private void writeRedExr(float... xy) throws IOException {
    Path file = folder.resolve("sky.exr");
    ImageFiles.write(
        Image.of(1, 1, new float[] {1, 0, 0}),
        file,
        ImageOptions.builder().metadata("placeholder123", "x".repeat(32)).build());
    byte[] bytes = Files.readAllBytes(file);
    int start = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("hemilux.placeholder123");
    ByteBuffer attribute = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(start);
    attribute
        .put("chromaticities\0chromaticities\0".getBytes(StandardCharsets.ISO_8859_1))
        .putInt(32)
        .asFloatBuffer()
        .put(xy);
    Files.write(file, bytes);
  }
}
