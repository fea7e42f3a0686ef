package org.hemilux.scenes.obj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Picture;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlMaterialTest {
  private static final String BLENDER = "# Blender 3.4.1 MTL File: 'None'\n";

  @TempDir Path folder;

  @BeforeEach
  void writeModelAndImages() {
    Loaded.write(
        folder.resolve("a.obj"), "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    Loaded.writePixel(folder.resolve("my map.png"), 0xff808080, false);
    Loaded.writePixel(folder.resolve("leaf.png"), 0x80808080, true);
    Loaded.writePixel(folder.resolve("blue.png"), 0xff8080ff, false);
  }

  @ParameterizedTest
  @CsvSource({
    // illum, specular, mirror, transmission, fresnel, opacity
    "0, 0, 0, 0, false, 0.75",
    "1, 0, 0, 0, false, 0.75",
    "2, 0.25, 0, 0, false, 0.75",
    "3, 0.25, 0.25, 0, false, 0.75",
    "4, 0.25, 0.25, 0.25, false, 1",
    "5, 0.25, 0.25, 0, true, 0.75",
    "6, 0.25, 0.25, 0.375, false, 0.75",
    "7, 0.25, 0.25, 0.375, true, 0.75",
    "8, 0.25, 0, 0, false, 0.75",
    "9, 0.25, 0, 0.25, false, 1",
    "10, 0.25, 0, 0, false, 0"
  })
  void illuminationModels(
      int illum, double ks, double kr, double kt, boolean fresnel, double opacity) {
    Material m =
        wavefront("Kd 0.5; Ks 0.25; Ns 9; Tf 0.5; Ni 1.3; d 0.75; Ke 17 12 4; illum " + illum);
    assertEquals(
        List.of(Rgb.grey(ks), Rgb.grey(kr), kt, fresnel, opacity),
        List.of(m.specular(), m.mirror(), m.transmission(), m.fresnel(), m.opacity()));
    assertEquals(illum == 0, m.unlit());
    assertEquals(illum == 4 || illum == 9, m.thin());
    assertEquals(new Rgb(17, 12, 4), m.emission());
    assertEquals(ReflectionModel.BLINN, m.model());
  }

  @Test
  void glassTransmitsWhatKsLeavesTimesTf() {
    Material glass = wavefront("Ks 0.5; Tf 1 0.5 0; Ni 1.33; illum 6");
    assertEquals(new Rgb(0.5, 0.25, 0), glass.filter().times(glass.transmission()));
    assertEquals(1.33, glass.ior());
    assertEquals(1, wavefront("Ni 0; illum 7").ior());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9})
  void tfAndNiAloneMakeNoGlass(int illum) {
    Material m = wavefront("Kd 0.5; Tf 1 1 1; Ni 1.5; illum " + illum);
    assertEquals(List.of(0.0, 1.0), List.of(m.transmission(), m.opacity()));
  }

  @ParameterizedTest
  @CsvSource({
    "d 0.25, 0.25",
    "Tr 0.25, 0.75",
    "d 0.5; Tr 1, 0.5",
    "Tr 0; d 0.5, 0.5",
    "d -halo 0.5, 0.5"
  })
  void dWinsOverTr(String statements, double opacity) {
    assertEquals(opacity, wavefront(statements).opacity());
  }

  @Test
  void aLoneTrOfOneIsOpaque() {
    Loaded loaded = load("", "Tr 1");
    assertEquals(1, loaded.material().opacity());
    loaded.assertWarnings("a.mtl:2: Tr 1");
  }

  @Test
  void whiteAmbientIsAnExportersDefault() {
    assertEquals(Rgb.grey(0.5), wavefront("Ka 1 1 1; kd 0.5 # grey").ambient());
    assertEquals(Rgb.grey(0.1), wavefront("KA 0.1; Kd 0.5").ambient());
  }

  @Test
  void meaninglessValuesTakeTheDefaultWithAWarning() {
    Loaded loaded = load("", "Kd 0,8 0,5 0,2; d -1; Ke nan; Ks 2 1 0; Ns -1");
    Material m = loaded.material();
    assertEquals(
        List.of(new Rgb(0.8, 0.5, 0.2), 1.0, Rgb.BLACK, new Rgb(1, 0.5, 0), 30.0),
        List.of(m.diffuse(), m.opacity(), m.emission(), m.specular(), m.exponent()));
    loaded.assertWarnings("commas", ":3: d ", ":4: Ke ", ":6: Ns ", ":5: Ks above 1");
  }

  @ParameterizedTest
  @CsvSource({"Kd 0.5, 0.5", "Kd 0 0 0, 1", "illum 1, 1"})
  void diffuseMapMultipliesKdUnlessThatIsBlack(String statement, double factor) {
    Material m = wavefront(statement + "; map_Kd my map.png");
    assertEquals(Rgb.grey(factor), m.diffuse());
    assertEquals(Corners.MID_GREY, picture(m, Channel.DIFFUSE).image().get(0, 0, 0), 1e-6);
  }

  @Test
  void optionsComeBeforeTheName() {
    Material m = wavefront("bump -s 2 3 -o 0.5 -mm 0 1 -clamp on -blendu off -bm 4 MY MAP.png");
    Picture bump = picture(m, Channel.BUMP);
    assertEquals(new Vec3(2.5, 3, 0), bump.placement().point(new Vec3(1, 1, 0)));
    assertEquals(Texture.Wrap.CLAMP, bump.wrapU());
    assertEquals(4, m.bumpScale());
    assertEquals(128 / 255.0, bump.image().get(0, 0, 0), 1e-6);
  }

  @Test
  void mapsAreReadByWhatTheyHold() {
    assertEquals(Part.ALPHA, picture(wavefront("map_d leaf.png"), Channel.OPACITY).part());
    assertEquals(Part.GREEN, picture(wavefront("map_d my map.png"), Channel.OPACITY).part());
    assertEquals(Set.of(Channel.NORMAL), wavefront("map_Bump blue.png").textures().keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "no.png, missing",
    "https://example.invalid/a.png, nothing is downloaded",
    "a.obj, unreadable"
  })
  void aLostTextureLeavesAVisibleMaterial(String name, String warning) {
    Loaded loaded = load("", "Kd 0 0 0; map_Kd " + name);
    assertEquals(Material.NEUTRAL.diffuse(), loaded.material().diffuse());
    loaded.assertWarnings(warning);
  }

  @Test
  void blenderPlasticReflectsFourPerCent() {
    Material m = blender("Ns 250; Ka 1 1 1; Kd 0.8; Ks 0.5 0.5 0.5; Ni 1.45; d 1; illum 2");
    assertEquals(
        List.of(ReflectionModel.COOK_TORRANCE, 0.5, 0.0, Rgb.grey(0.04), Rgb.BLACK),
        List.of(m.model(), m.roughness(), m.metallic(), m.specular(), m.mirror()));
    assertEquals(1, blender("Ns 0").roughness());
  }

  @Test
  void blendersIllumSixIsMetalWithAlpha() {
    Material m = blender("Ns 250; Ka 0.75; Kd 0.8; Ks 0.5; Ni 1.45; d 0.5; illum 6");
    assertEquals(List.of(0.75, 0.5, 0.0), List.of(m.metallic(), m.opacity(), m.transmission()));
  }

  @Test
  void blendersPbrOptionKeepsGlass() {
    Material m = blender("Kd 1 0.5 0.5; Ks 0.5; Ni 1.45; illum 2; Pr 0.1; Pm 0.2; Ps 0; Tf 1 1 1");
    assertEquals(
        List.of(0.1, 0.2, 1.0, 1.45, new Rgb(1, 0.5, 0.5), Rgb.BLACK),
        List.of(m.roughness(), m.metallic(), m.transmission(), m.ior(), m.filter(), m.diffuse()));
  }

  @Test
  void blendersMapsReplaceTheirValues() {
    Material m =
        blender(
            "Ns 250; Kd 0.8; map_Kd blue.png; map_Ns leaf.png; refl leaf.png; map_Bump blue.png");
    assertEquals(List.of(Rgb.WHITE, 1.0, 1.0), List.of(m.diffuse(), m.roughness(), m.metallic()));
    assertEquals(
        Set.of(Channel.DIFFUSE, Channel.ROUGHNESS, Channel.METALLIC, Channel.NORMAL),
        m.textures().keySet());
  }

  @Test
  void anExponentOfZeroIsMattButKeepsItsMirror() {
    Loaded loaded = load("", "Kd 0.5; Ks 0.25; Ns 0; illum 3");
    assertEquals(
        List.of(Rgb.BLACK, Rgb.grey(0.25)),
        List.of(loaded.material().specular(), loaded.material().mirror()));
    loaded.assertWarnings("an Ns below 1");
  }

  @Test
  void aDiffuseMapsAlphaCutsOutUnlessThereIsAnOpacityMap() {
    Picture alpha = picture(wavefront("map_Kd -s 2 2 leaf.png"), Channel.OPACITY);
    assertEquals(List.of(Part.ALPHA, 2.0), List.of(alpha.part(), alpha.placement().xAxis().x()));
    assertEquals(
        Part.GREEN,
        picture(wavefront("map_Kd leaf.png; map_d my map.png"), Channel.OPACITY).part());
    Loaded.writePixel(folder.resolve("unused.png"), 0x00808080, true);
    assertEquals(Set.of(Channel.DIFFUSE), wavefront("map_Kd unused.png").textures().keySet());
  }

  @Test
  void anOpacityMapIsReadFromTheChannelThatHoldsIt() {
    Loaded.writePixel(folder.resolve("mask.png"), 0xff404040, true);
    assertEquals(Part.GREEN, picture(wavefront("map_d mask.png"), Channel.OPACITY).part());
    assertEquals(
        Part.ALPHA, picture(wavefront("map_Kd mask.png; map_d mask.png"), Channel.OPACITY).part());
    assertEquals(
        Part.RGB, picture(wavefront("map_d blue.png"), Channel.OPACITY).part()); // luminance
    assertEquals(
        Part.GREEN, picture(wavefront("map_d -imfchan l leaf.png"), Channel.OPACITY).part());
    assertEquals(Part.RED, picture(wavefront("map_d -imfchan r leaf.png"), Channel.OPACITY).part());
    assertEquals(1, wavefront("d 0; map_d leaf.png").opacity());
  }

  @Test
  void baseAndGainChangeAMapsValues() {
    assertEquals(
        0.2 + 0.5 * 128 / 255,
        picture(wavefront("map_d -mm 0.2 0.5 my map.png"), Channel.OPACITY).image().get(0, 0, 1),
        1e-6);
    assertEquals(
        0.5 * 128 / 255,
        picture(wavefront("map_d -mm 0 0.5 leaf.png"), Channel.OPACITY).image().alpha(0, 0),
        1e-6);
    assertEquals(
        0.1 + Corners.MID_GREY,
        picture(wavefront("map_Kd -mm 0.1 my map.png"), Channel.DIFFUSE).image().get(0, 0, 0),
        1e-6);
    assertEquals(
        128 / 255.0,
        picture(wavefront("map_Kd -colorspace linear my map.png"), Channel.DIFFUSE)
            .image()
            .get(0, 0, 0),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "bump, 0xff808080, BUMP",
    "norm, 0xff808080, BUMP",
    "bump, 0xff906030, BUMP",
    "bump, 0xff9070f8, NORMAL"
  })
  void reliefGoesByWhatTheImageHolds(String keyword, long argb, Channel channel) {
    Loaded.writePixel(folder.resolve("relief.png"), (int) argb, false);
    assertEquals(Set.of(channel), blender(keyword + " relief.png").textures().keySet());
    assertEquals(Set.of(channel), wavefront(keyword + " relief.png").textures().keySet());
  }

  @Test
  void oldBlendersHardnessAndReflectionMapsAreNoRoughnessOrMetal() {
    Loaded loaded =
        load("# Blender MTL File: 'a'\n", "Ns 194.117647; map_Ns leaf.png; refl leaf.png");
    assertEquals(
        List.of(0.0, Map.of()),
        List.of(loaded.material().metallic(), loaded.material().textures()));
    loaded.assertWarnings("reflection maps", "map_Ns");
  }

  @Test
  void oneImageForRoughnessAndMetalIsPacked() {
    Material m = blender("map_Ns blue.png; map_refl blue.png");
    assertEquals(
        List.of(Part.GREEN, Part.BLUE),
        List.of(picture(m, Channel.ROUGHNESS).part(), picture(m, Channel.METALLIC).part()));
  }

  @Test
  void theMaterialsOwnColourShowsAroundAClampedMap() {
    assertEquals(
        Texture.Wrap.BORDER,
        picture(wavefront("Kd 0.5; map_Kd -clamp on blue.png"), Channel.DIFFUSE).wrapV());
    assertEquals(
        Texture.Wrap.CLAMP,
        picture(wavefront("map_Kd -clamp on blue.png"), Channel.DIFFUSE).wrapV());
  }

  @Test
  void anExponentMapMultipliesNs() {
    Material m = wavefront("Ks 1; Ns 255; map_Ns my map.png");
    assertEquals(
        128,
        Material.exponentFor(m.roughness() * picture(m, Channel.ROUGHNESS).image().get(0, 0, 1)),
        1e-3);
  }

  @Test
  void cinema4dsOpaqueMaterialsAreNoGlass() {
    Material m = load("# written by CINEMA 4D\n", "Kd 0.5; Ks 0.2; Ns 9; illum 7").material();
    assertEquals(List.of(0.0, Rgb.BLACK), List.of(m.transmission(), m.mirror()));
  }

  @Test
  void tinkercadsSolidsAreShaded() {
    assertFalse(wavefront("Kd 0.5; illum 0.0").unlit());
    assertFalse(
        load("# Color definition for Tinkercad Obj File\n", "Kd 0.5; illum 0").material().unlit());
  }

  @Test
  void mayasMaterialsAreNoMirrorsAndTfIsTheirOpacity() {
    Material stock = wavefront("illum 4; Kd 0.4; Tf 1 1 1; Ni 1; Ks 0.3; bump my map.png -bm 0.05");
    assertEquals(
        List.of(Rgb.BLACK, Rgb.grey(0.3), 0.0, 0.05),
        List.of(stock.mirror(), stock.specular(), stock.transmission(), stock.bumpScale()));
    Material pane = wavefront("illum 4; Kd 0.5; Tf 0.25 0.25 1; Ni 1");
    assertEquals(
        List.of(new Rgb(0.75, 0.75, 0), new Rgb(0.125, 0.125, 0.5), true),
        List.of(pane.filter().times(pane.transmission()), pane.diffuse(), pane.thin()));
    assertEquals(Rgb.grey(0.3), wavefront("illum 4; Ks 0.3").mirror());
  }

  @ParameterizedTest
  @CsvSource({
    "disp leaf.png, displacement",
    "decal leaf.png, decal",
    "map_Ka leaf.png, map_Ka",
    "d -halo 0.5, -halo",
    "map_Kd -t 1 1 1 leaf.png, turbulence",
    "Kd spectral tin.rfl, spectrum",
    "Kz 1, 'Kz'"
  })
  void whatIsDroppedIsNamed(String statement, String warning) {
    load("", statement).assertWarnings(warning);
  }

  @Test
  void thePbrExtensionGivesLayersAndAnisotropy() {
    Material material = wavefront("Pc 0.8; Pcr 0.1; Ps 0.5; aniso 0.3; anisor 0.25");
    assertEquals(
        List.of(
            new Clearcoat(0.8, 0.1, 1),
            Rgb.grey(0.5),
            new Anisotropy(0.3, 90),
            ReflectionModel.COOK_TORRANCE),
        List.of(
            material.clearcoat(),
            material.sheen().colour(),
            material.anisotropy(),
            material.model()));
    Material mapped = wavefront("map_Pc leaf.png; map_Pcr leaf.png; map_Ps leaf.png");
    assertEquals(
        Set.of(Channel.CLEARCOAT, Channel.CLEARCOAT_ROUGHNESS, Channel.SHEEN),
        mapped.textures().keySet());
    assertEquals(new Clearcoat(1, 1, 1), mapped.clearcoat());
  }

  @Test
  void whatChangesNothingPassesInSilence() {
    load(
            "",
            "Pc 0; Pcr 0.03; Ps 0; aniso 0; anisor 0; map_aat on; map_Ka leaf.png; map_Kd leaf.png; d 1.000001")
        .assertWarnings();
    load("", "Kd 0.5; newmtl unused; Pc 1; d 7; Kz 1").assertWarnings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", BLENDER})
  void damageGivesASceneOrAMessage(String header) {
    load(
        header,
        "Ka xyz 1; Kd .5 1 0; Ks 0.3; Ke 1; Ns 9; Ni 2; Tf 1; d 0.5; illum 7; bump -bm 2 -s 1 2 blue.png");
    Mutations.check(folder.resolve("a.mtl"), () -> Scenes.load(folder.resolve("a.obj")));
  }

  private Material wavefront(String statements) {
    return load("", statements).material();
  }

  private Material blender(String statements) {
    return load(BLENDER, statements).material();
  }

  private Loaded load(String header, String statements) {
    Loaded.write(folder.resolve("a.mtl"), header + "newmtl m\n" + statements.replace(';', '\n'));
    return Loaded.from(folder.resolve("a.obj"));
  }

  private static Picture picture(Material material, Channel channel) {
    return (Picture) material.textures().get(channel);
  }
}
