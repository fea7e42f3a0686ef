package org.hemilux.scenes.gltf;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture.Part;

/** Reads the extensions of a glTF material that add a lobe or a layer to it. */
record MaterialLayers(Json json, Material.Builder material, MaterialMaps maps) {
  void read() {
    anisotropy(json.extension("KHR_materials_anisotropy"));
    clearcoat(json.extension("KHR_materials_clearcoat"));
    sheen(json.extension("KHR_materials_sheen"));
    iridescence(json.extension("KHR_materials_iridescence"));
    diffuseTransmission(json.extension("KHR_materials_diffuse_transmission"));
  }

  private void anisotropy(Json given) {
    double strength = given.get("anisotropyStrength").number(0, Range.FRACTION);
    if (strength > 0) {
      material.anisotropy(
          new Anisotropy(
              strength, Math.toDegrees(given.get("anisotropyRotation").number(0, Range.ANY))));
      maps.add(Channel.ANISOTROPY, given.get("anisotropyTexture"), Part.RGB);
    }
  }

  private void clearcoat(Json given) {
    double weight = given.get("clearcoatFactor").number(0, Range.FRACTION);
    if (weight > 0) {
      Json normals = given.get("clearcoatNormalTexture");
      material.clearcoat(
          new Clearcoat(
              weight,
              given.get("clearcoatRoughnessFactor").number(0, Range.FRACTION),
              normals.get("scale").number(1, Range.ANY)));
      maps.add(Channel.CLEARCOAT, given.get("clearcoatTexture"), Part.RED);
      maps.add(Channel.CLEARCOAT_ROUGHNESS, given.get("clearcoatRoughnessTexture"), Part.GREEN);
      maps.add(Channel.CLEARCOAT_NORMAL, normals, Part.RGB);
    }
  }

  private void sheen(Json given) {
    Rgb colour = given.get("sheenColorFactor").colour(Rgb.BLACK, Range.FRACTION);
    if (!colour.isBlack()) {
      material.sheen(
          new Sheen(colour, given.get("sheenRoughnessFactor").number(0, Range.FRACTION)));
      maps.add(Channel.SHEEN, given.get("sheenColorTexture"), Part.RGB);
      maps.add(Channel.SHEEN_ROUGHNESS, given.get("sheenRoughnessTexture"), Part.ALPHA);
    }
  }

  private void iridescence(Json given) {
    double weight = given.get("iridescenceFactor").number(0, Range.FRACTION);
    if (weight > 0) {
      material.iridescence(
          new Iridescence(
              weight,
              Math.clamp(given.get("iridescenceIor").number(1.3, Range.POSITIVE), 1, 100),
              given.get("iridescenceThicknessMaximum").number(400, Range.NOT_NEGATIVE),
              given.get("iridescenceThicknessMinimum").number(100, Range.NOT_NEGATIVE)));
      maps.add(Channel.IRIDESCENCE, given.get("iridescenceTexture"), Part.RED);
      maps.add(Channel.IRIDESCENCE_THICKNESS, given.get("iridescenceThicknessTexture"), Part.GREEN);
    }
  }

  private void diffuseTransmission(Json given) {
    double weight = given.get("diffuseTransmissionFactor").number(0, Range.FRACTION);
    if (weight > 0) {
      material.diffuseTransmission(
          new DiffuseTransmission(
              weight,
              given.get("diffuseTransmissionColorFactor").colour(Rgb.WHITE, Range.FRACTION)));
      maps.add(Channel.DIFFUSE_TRANSMISSION, given.get("diffuseTransmissionTexture"), Part.ALPHA);
      maps.add(
          Channel.DIFFUSE_TRANSMISSION_COLOUR,
          given.get("diffuseTransmissionColorTexture"),
          Part.RGB);
    }
  }
}
