package org.hemilux.core.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;
import org.junit.jupiter.api.Test;

class MaterialExtrasTest {
  private static final Mesh PLAIN = Quads.square(1, 0);
  private static final int[] CORNERS = {0, 0, 1, 1, 0, 1};
  private static final Texture CHECKER =
      new Texture.Checker(Rgb.BLACK, Rgb.WHITE, Transform.IDENTITY);
  private static final Volume FOG = new Volume(Rgb.grey(0.1), Rgb.grey(2), 0.5);
  private static final Material BASE =
      Material.builder()
          .diffuse(Rgb.grey(0.5))
          .absorption(FOG.absorption())
          .exponent(17)
          .texture(Channel.DIFFUSE, CHECKER)
          .build();

  private final Material layered =
      BASE.toBuilder()
          .microfacets(Microfacets.BECKMANN)
          .f90(0.5)
          .anisotropy(new Anisotropy(0.3, 20))
          .coated(true)
          .multipleScattering(false)
          .clearcoat(new Clearcoat(0.9, 0.2, 3))
          .sheen(new Sheen(Rgb.grey(0.3), 0.4))
          .iridescence(new Iridescence(0.7, 1.4, 300, 20))
          .diffuseTransmission(new DiffuseTransmission(0.2, Rgb.grey(0.6)))
          .subsurface(Rgb.grey(0.01))
          .outerIor(1.2)
          .priority(3)
          .emitsBothSides(true)
          .medium(FOG)
          .conductor(new Conductor(Rgb.grey(0.2), Rgb.grey(3)))
          .texture(Channel.SHEEN, CHECKER)
          .uvSet(Channel.SHEEN, 1)
          .build();
  private final Mesh mesh =
      PLAIN
          .withFurtherUvs(new float[] {1, 2, 3, 4}, CORNERS)
          .withTangents(new float[] {1, 0, 0, 1, 0, 1, 0, -1}, CORNERS);
  private final Scene scene =
      Scene.builder()
          .add(mesh, layered.toBuilder().mix(new Mix(layered, 0.3)).build())
          .medium(FOG)
          .build();

  @Test
  void everyFieldComesBack() {
    Scene copy =
        Bytes.value(
            Bytes.of(out -> new SceneWriter(out).scene(scene)), in -> new SceneReader(in).scene());
    Material material = copy.objects().getFirst().material();
    assertEquals(fields(layered), fields(material));
    assertEquals(fields(layered), fields(material.mix().orElseThrow().other()));
    assertEquals(List.of(0.3, FOG), List.of(material.mix().orElseThrow().amount(), copy.medium()));
    var shape = (Mesh) copy.objects().getFirst().shape();
    assertEquals(
        List.of(4f, -1f),
        List.of(
            Objects.requireNonNull(shape.uvs(1)).get(2, 1),
            Objects.requireNonNull(shape.tangents()).get(2, 3)));
  }

  @Test
  void withoutTheNewFieldsASceneHasItsEarlierFingerprint() {
    Scene earlier = Scene.builder().add(FirstRelease.objects(scene).getFirst()).build();
    assertEquals(fingerprint(Scene.builder().add(PLAIN, BASE).build()), fingerprint(earlier));
  }

  private static String fingerprint(Scene scene) {
    return Bytes.fingerprint(out -> new SceneWriter(out).scene(scene));
  }

  private static List<Object> fields(Material m) {
    return List.of(
        m.microfacets(),
        m.f90(),
        m.anisotropy(),
        m.coated(),
        m.multipleScattering(),
        m.clearcoat(),
        m.sheen(),
        m.iridescence(),
        m.diffuseTransmission(),
        m.subsurface(),
        m.outerIor(),
        m.priority(),
        m.emitsBothSides(),
        m.medium(),
        m.conductor(),
        m.textures(),
        m.uvSet(Channel.SHEEN));
  }
}
