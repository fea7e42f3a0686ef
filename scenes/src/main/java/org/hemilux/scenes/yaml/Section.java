package org.hemilux.scenes.yaml;

import java.util.List;
import org.hemilux.core.scene.Material.Channel;

/** The keys of the format. A test holds docs/scene.schema.json and the manual to this table. */
enum Section {
  SCENE("the scene", "version camera cameras background medium materials objects lights render"),
  CAMERA("a camera", "eye at up fov orthographic lens-radius focus"),
  RENDER("the render settings", String.join(" ", RenderDefaults.FLAGS.keySet())),

  SPECTRUM("a colour", "spectrum blackbody", "column scale luminance"),
  MATERIAL(
      "a material",
      "emission ambient diffuse specular model exponent roughness metallic mirror transmission"
          + " filter ior abbe absorption fresnel thin opacity cutout bump-scale unlit one-sided"
          + " textures microfacets f90 anisotropy conductor coated clearcoat sheen iridescence"
          + " diffuse-transmission scattering asymmetry subsurface mix outer-ior priority"
          + " emits-both-sides multiple-scattering"),
  ANISOTROPY("anisotropy", "strength rotation"),
  CONDUCTOR("a conductor", "eta k"),
  CLEARCOAT("a clearcoat", "weight roughness bump-scale"),
  SHEEN("sheen", "colour roughness"),
  IRIDESCENCE("iridescence", "weight ior thickness min-thickness"),
  DIFFUSE_TRANSMISSION("diffuse transmission", "weight colour"),
  MIX("a mix", "material amount"),
  MEDIUM("a medium", "absorption scattering asymmetry"),
  TEXTURES("a material's textures", String.join(" ", Value.byName(Channel.class).keySet())),
  TEXTURE(
      "a texture",
      "image checker noise",
      "frequency rotate offset wrap part smooth octaves uv-set"),

  OBJECT(
      "an object",
      "file group sphere box quad disc cylinder cone mesh",
      "name material materials variant normals lights scale rotate matrix translate repeat"),
  SPHERE("a sphere", "center radius"),
  BOX("a box", "center size min max"),
  QUAD("a quad", "center size normal corners"),
  DISC("a disc", "center radius normal"),
  CYLINDER("a cylinder", "base top radius caps"),
  CONE("a cone", "base top radius top-radius caps"),
  MESH("a mesh", "vertices faces uvs colours"),
  NORMALS("normals", "average crease"),
  ROTATION("a rotation", "axis angle"),
  REPEAT("a repeat", "count scale rotate matrix translate"),

  LIGHT(
      "a light",
      "point spot ies distant headlight area ambient hemisphere environment",
      "name scale rotate matrix translate repeat"),
  POINT("a point light", "position intensity colour specular attenuation capped range"),
  SPOT(
      "a spot light",
      "position aim at angle inner-angle exponent intensity colour specular attenuation capped"
          + " range"),
  IES("a luminaire", "file position aim at along multiplier colour"),
  DISTANT("a distant light", "aim irradiance colour specular"),
  HEADLIGHT("a headlight", "irradiance colour specular"),
  AREA("an area light", "quad disc sphere", "radiance colour"),
  AMBIENT("an ambient light", "radiance colour"),
  HEMISPHERE("a hemisphere light", "sky ground up"),
  ENVIRONMENT("an environment", "file multiplier colour radiance-units");

  private final String title;
  private final String kinds;
  private final String others;

  Section(String title, String keys) {
    this(title, "", keys);
  }

  Section(String title, String kinds, String others) {
    this.title = title;
    this.kinds = kinds;
    this.others = others;
  }

  /** Returns what a message calls the section. */
  String title() {
    return title;
  }

  /** Returns the keys of which exactly one must be given. */
  List<String> kinds() {
    return List.of(kinds.split(" "));
  }

  List<String> keys() {
    return List.of((kinds + " " + others).strip().split(" "));
  }
}
