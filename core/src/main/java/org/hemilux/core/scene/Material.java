package org.hemilux.core.scene;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * What a surface does with light: its BSDF and its emission. The {@link Builder} explains each
 * value and its default.
 */
public final class Material {
  /** For a surface whose file gives it no material. */
  public static final Material NEUTRAL = builder().name("default").diffuse(Rgb.grey(0.7)).build();

  /**
   * What a texture changes. Most multiply the value of the same name. Later releases may add
   * channels.
   */
  public enum Channel {
    /** Multiplies {@link Builder#emission}. */
    EMISSION,
    /** Also multiplies the ambient colour. */
    DIFFUSE,
    /** Multiplies {@link Builder#specular}. */
    SPECULAR,
    /** Multiplies {@link Builder#roughness}. */
    ROUGHNESS,
    /** Multiplies {@link Builder#metallic}. */
    METALLIC,
    /** Multiplies {@link Builder#transmission}. */
    TRANSMISSION,
    /** Multiplies {@link Builder#opacity}. */
    OPACITY,
    /** Heights, scaled by {@link Builder#bumpScale}. */
    BUMP,
    /** Tangent-space normals, with red along the pattern's u and green along its v. */
    NORMAL,
    /** Multiplies both {@link Builder#specular} and {@link Builder#f90}. */
    SPECULAR_WEIGHT,
    /**
     * Red and green turn the stretch, as a direction in tangent space; blue multiplies its
     * strength.
     */
    ANISOTROPY,
    /** Multiplies {@link Clearcoat#weight}. */
    CLEARCOAT,
    /** Multiplies {@link Clearcoat#roughness}. */
    CLEARCOAT_ROUGHNESS,
    /** The normals of the clearcoat, which does not follow the bumps under it. */
    CLEARCOAT_NORMAL,
    /** Multiplies {@link Sheen#colour}. */
    SHEEN,
    /** Multiplies {@link Sheen#roughness}. */
    SHEEN_ROUGHNESS,
    /** Multiplies {@link Iridescence#weight}. */
    IRIDESCENCE,
    /** Runs from {@link Iridescence#minThickness} to {@link Iridescence#thickness}. */
    IRIDESCENCE_THICKNESS,
    /** Multiplies {@link DiffuseTransmission#weight}. */
    DIFFUSE_TRANSMISSION,
    /** Multiplies {@link DiffuseTransmission#colour}. */
    DIFFUSE_TRANSMISSION_COLOUR,
    /** Multiplies {@link Mix#amount}. */
    MIX
  }

  private final Builder values;

  private Material(Builder values) {
    this.values = values;
  }

  /** Starts from an opaque black material. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the Blinn exponent n whose highlight is as wide as that of a roughness: α² = 2/(n + 2).
   */
  public static double exponentFor(double roughness) {
    double alpha = Math.max(roughness * roughness, 4e-4);
    return 2 / (alpha * alpha) - 2;
  }

  /** Returns a builder that starts from this material, which it leaves alone. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the label, which may be empty; see {@link Builder#name}. */
  public String name() {
    return values.name;
  }

  /** Returns Ke, a radiance; see {@link Builder#emission}. */
  public Colour emission() {
    return values.emission;
  }

  /** Returns ka, which is the diffuse colour unless it was set; see {@link Builder#ambient}. */
  public Colour ambient() {
    return values.ambient == null ? values.diffuse : values.ambient;
  }

  /** Returns kd, the Lambert reflectance; see {@link Builder#diffuse}. */
  public Colour diffuse() {
    return values.diffuse;
  }

  /** Returns ks, or F0 for Cook-Torrance; see {@link Builder#specular}. */
  public Colour specular() {
    return values.specular;
  }

  /** Returns the shape of the highlight; see {@link Builder#model}. */
  public ReflectionModel model() {
    return values.model;
  }

  /** Returns n for Phong and Blinn; see {@link Builder#exponent}. */
  public double exponent() {
    return values.exponent;
  }

  /** Returns √α for Cook-Torrance, from 0 to 1; see {@link Builder#roughness}. */
  public double roughness() {
    return values.roughness;
  }

  /** Returns the fraction of metal, from 0 to 1; see {@link Builder#metallic}. */
  public double metallic() {
    return values.metallic;
  }

  /** Returns kr, the weight of the mirror ray; see {@link Builder#mirror}. */
  public Colour mirror() {
    return values.mirror;
  }

  /** Returns kt, from 0 to 1; see {@link Builder#transmission}. */
  public double transmission() {
    return values.transmission;
  }

  /** Returns Ot, the tint at each crossing; see {@link Builder#filter}. */
  public Colour filter() {
    return values.filter;
  }

  /** Returns the index of refraction, from 0.001 to 100; see {@link Builder#ior}. */
  public double ior() {
    return values.ior;
  }

  /** Returns the Abbe number, or 0 for no dispersion; see {@link Builder#abbe}. */
  public double abbe() {
    return values.abbe;
  }

  /** Returns σ per unit length; see {@link Builder#absorption}. */
  public Colour absorption() {
    return values.absorption;
  }

  /** Tells whether kr and kt follow the angle; see {@link Builder#fresnel}. */
  public boolean fresnel() {
    return values.fresnel;
  }

  /** Tells whether light passes without bending; see {@link Builder#thin}. */
  public boolean thin() {
    return values.thin;
  }

  /** Returns the fraction of the surface that is there; see {@link Builder#opacity}. */
  public double opacity() {
    return values.opacity;
  }

  /** Returns the threshold on opacity, or 0 if it blends; see {@link Builder#cutout}. */
  public double cutout() {
    return values.cutout;
  }

  /** Returns the strength of bump and normal maps; see {@link Builder#bumpScale}. */
  public double bumpScale() {
    return values.bumpScale;
  }

  /** Tells whether the diffuse colour is shown as it is; see {@link Builder#unlit}. */
  public boolean unlit() {
    return values.unlit;
  }

  /** Tells whether the back is hidden from the camera; see {@link Builder#oneSided}. */
  public boolean oneSided() {
    return values.oneSided;
  }

  /** Returns the kind of facets; see {@link Builder#microfacets}. */
  public Microfacets microfacets() {
    return values.microfacets;
  }

  /** Returns the reflectance at grazing angles; see {@link Builder#f90}. */
  public double f90() {
    return values.f90;
  }

  /** Returns the stretch of the highlight; see {@link Builder#anisotropy}. */
  public Anisotropy anisotropy() {
    return values.anisotropy;
  }

  /** Tells whether the diffuse part lies under a dielectric; see {@link Builder#coated}. */
  public boolean coated() {
    return values.coated;
  }

  /**
   * Tells whether facets return the light that they mask; see {@link Builder#multipleScattering}.
   */
  public boolean multipleScattering() {
    return values.multipleScattering;
  }

  /** Returns the varnish; see {@link Builder#clearcoat}. */
  public Clearcoat clearcoat() {
    return values.clearcoat;
  }

  /** Returns the fibres; see {@link Builder#sheen}. */
  public Sheen sheen() {
    return values.sheen;
  }

  /** Returns the thin film; see {@link Builder#iridescence}. */
  public Iridescence iridescence() {
    return values.iridescence;
  }

  /** Returns what the diffuse part transmits; see {@link Builder#diffuseTransmission}. */
  public DiffuseTransmission diffuseTransmission() {
    return values.diffuseTransmission;
  }

  /** Returns the mean free path under the surface, or black; see {@link Builder#subsurface}. */
  public Colour subsurface() {
    return values.subsurface;
  }

  /** Returns the stated index in front of the surface, or 0; see {@link Builder#outerIor}. */
  public double outerIor() {
    return values.outerIor;
  }

  /** Returns the rank among overlapping bodies; see {@link Builder#priority}. */
  public int priority() {
    return values.priority;
  }

  /** Tells whether the back emits too; see {@link Builder#emitsBothSides}. */
  public boolean emitsBothSides() {
    return values.emitsBothSides;
  }

  /** Returns the metal's complex index, if it has one; see {@link Builder#conductor}. */
  public Optional<Conductor> conductor() {
    return Optional.ofNullable(values.conductor);
  }

  /** Returns the second material, if there is one; see {@link Builder#mix}. */
  public Optional<Mix> mix() {
    return Optional.ofNullable(values.mix);
  }

  /** Returns what fills the object; see {@link Builder#medium}. */
  public Volume medium() {
    return new Volume(values.absorption, values.scattering, values.asymmetry);
  }

  /**
   * Returns the set of texture coordinates that a channel's texture follows; see {@link
   * Mesh#uvs(int)}.
   */
  public int uvSet(Channel channel) {
    return values.uvSets.getOrDefault(channel, 0);
  }

  /** Returns the textures of the channels that have one, as a map that cannot be changed. */
  public Map<Channel, Texture> textures() {
    return values.textures;
  }

  /** Collects a material's values. A value out of range throws IllegalArgumentException. */
  public static final class Builder implements Cloneable {
    private String name = "";
    private Colour emission = Rgb.BLACK;
    private @Nullable Colour ambient;
    private Colour diffuse = Rgb.BLACK;
    private Colour specular = Rgb.BLACK;
    private ReflectionModel model = ReflectionModel.BLINN;
    private double exponent = 30;
    private double roughness = 0.5;
    private double metallic;
    private Colour mirror = Rgb.BLACK;
    private double transmission;
    private Colour filter = Rgb.WHITE;
    private double ior = 1.5;
    private double abbe;
    private Colour absorption = Rgb.BLACK;
    private boolean fresnel;
    private boolean thin;
    private double opacity = 1;
    private double cutout;
    private double bumpScale = 1;
    private boolean unlit;
    private boolean oneSided;
    private Microfacets microfacets = Microfacets.TEXTBOOK;
    private double f90 = 1;
    private Anisotropy anisotropy = Anisotropy.NONE;
    private boolean coated;
    private boolean multipleScattering = true;
    private Clearcoat clearcoat = Clearcoat.NONE;
    private Sheen sheen = Sheen.NONE;
    private Iridescence iridescence = Iridescence.NONE;
    private DiffuseTransmission diffuseTransmission = DiffuseTransmission.NONE;
    private Colour subsurface = Rgb.BLACK;
    private double outerIor;
    private int priority;
    private boolean emitsBothSides;
    private @Nullable Conductor conductor;
    private @Nullable Mix mix;
    private Colour scattering = Rgb.BLACK;
    private double asymmetry;
    private Map<Channel, Integer> uvSets = Map.of();
    private Map<Channel, Texture> textures = Map.of();

    private Builder() {}

    /** A label, which need not be unique; empty by default. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Ke: the radiance that leaves the front. It makes the surface an area light. */
    public Builder emission(Colour radiance) {
      emission = Checks.colour(radiance, "emission");
      return this;
    }

    /** ka: the reflectance for ambient light; by default the diffuse colour. */
    public Builder ambient(Colour ka) {
      ambient = Checks.colour(ka, "ambient");
      return this;
    }

    /** kd: the Lambert reflectance. */
    public Builder diffuse(Colour kd) {
      diffuse = Checks.colour(kd, "diffuse");
      return this;
    }

    /** ks for Phong and Blinn, F0 for Cook-Torrance. Black, the default, gives no highlight. */
    public Builder specular(Colour ks) {
      specular = Checks.colour(ks, "specular");
      return this;
    }

    /** The shape of the highlight; Blinn by default. */
    public Builder model(ReflectionModel model) {
      this.model = model;
      return this;
    }

    /** n for Phong and Blinn; 30 by default. Also sets the roughness, by α² = 2/(n + 2). */
    public Builder exponent(double n) {
      exponent = Checks.notNegative(n, "exponent");
      roughness = Math.pow(2 / (n + 2), 0.25);
      return this;
    }

    /** √α for Cook-Torrance, from 0 to 1; 0.5 by default. Also sets the matching exponent. */
    public Builder roughness(double roughness) {
      this.roughness = Checks.between(0, 1, roughness, "roughness");
      exponent = exponentFor(roughness);
      return this;
    }

    /**
     * Metalness: the fraction of metal, which has no diffuse term and takes the diffuse colour as
     * its F0.
     */
    public Builder metallic(double fraction) {
      metallic = Checks.between(0, 1, fraction, "metallic");
      return this;
    }

    /** kr: the weight of the mirror ray. */
    public Builder mirror(Colour kr) {
      mirror = Checks.colour(kr, "mirror");
      return this;
    }

    /** kt: the weight of the refracted ray, from 0 to 1. */
    public Builder transmission(double kt) {
      transmission = Checks.between(0, 1, kt, "transmission");
      return this;
    }

    /** Ot: the tint of transmitted light at each crossing; white by default. */
    public Builder filter(Colour tint) {
      filter = Checks.colour(tint, "filter");
      return this;
    }

    /**
     * The index of refraction behind the surface; 1.5 by default. It is relative to the front if
     * the surface is open, or if it is below 1; see also {@link #outerIor}.
     */
    public Builder ior(double ior) {
      this.ior = Checks.between(0.001, 100, ior, "ior");
      return this;
    }

    /** The Abbe number, for dispersion in spectral renders; 0, the default, means none. */
    public Builder abbe(double number) {
      abbe = Checks.notNegative(number, "abbe");
      return this;
    }

    /**
     * σ per unit length inside the object, the absorption coefficient: a distance d lets exp(−σ·d)
     * through.
     */
    public Builder absorption(Colour sigma) {
      absorption = Checks.colour(sigma, "absorption");
      return this;
    }

    /**
     * Makes the ray tree's weights follow the angle: glass reflects the Fresnel reflectance times
     * kt, and an opaque mirror rises from kr to white by Schlick's formula.
     */
    public Builder fresnel(boolean on) {
      fresnel = on;
      return this;
    }

    /** Makes the surface a sheet, which transmits without bending. */
    public Builder thin(boolean on) {
      thin = on;
      return this;
    }

    /**
     * Alpha, or coverage: the fraction of the surface that is there at all; 1 by default. Rays pass
     * the rest unbent.
     */
    public Builder opacity(double fraction) {
      opacity = Checks.between(0, 1, fraction, "opacity");
      return this;
    }

    /** Makes opacity below this threshold 0 and all other opacity 1; 0, the default, blends. */
    public Builder cutout(double threshold) {
      cutout = Checks.between(0, 1, threshold, "cutout");
      return this;
    }

    /**
     * The strength of bump and normal maps; 1 by default. At 1, white in a bump map stands a
     * hundredth of the pattern's unit square above black.
     */
    public Builder bumpScale(double scale) {
      bumpScale = Checks.between(-1e6, 1e6, scale, "bump scale");
      return this;
    }

    /** Shows the diffuse colour as it is. Such a surface neither reflects nor lights others. */
    public Builder unlit(boolean on) {
      unlit = on;
      return this;
    }

    /** Hides the back from the camera. Both sides still block light. */
    public Builder oneSided(boolean on) {
      oneSided = on;
      return this;
    }

    /**
     * The facets of Cook-Torrance; the textbook's by default. Anisotropy, a conductor, iridescence
     * and {@link #coated} turn those into GGX.
     */
    public Builder microfacets(Microfacets value) {
      microfacets = value;
      return this;
    }

    /** F90: what the non-metal's facets reflect at grazing angles, from 0 to 1; 1 by default. */
    public Builder f90(double value) {
      f90 = Checks.between(0, 1, value, "f90");
      return this;
    }

    /** Stretches the highlight of Cook-Torrance; none by default. */
    public Builder anisotropy(Anisotropy value) {
      anisotropy = value;
      return this;
    }

    /**
     * Puts the diffuse part of Cook-Torrance under a dielectric of index {@link #ior}, inside which
     * light reflects again and again. That darkens and saturates the colour.
     */
    public Builder coated(boolean on) {
      coated = on;
      return this;
    }

    /**
     * Gives back the light that meets more than one facet of Cook-Torrance; on by default. Without
     * it, rough metal and glass are darker, as in pbrt and Mitsuba.
     */
    public Builder multipleScattering(boolean on) {
      multipleScattering = on;
      return this;
    }

    /** A varnish over everything else; none by default. */
    public Builder clearcoat(Clearcoat value) {
      clearcoat = value;
      return this;
    }

    /** Fibres over everything but the clearcoat; none by default. */
    public Builder sheen(Sheen value) {
      sheen = value;
      return this;
    }

    /** A thin film on the facets of Cook-Torrance; none by default. */
    public Builder iridescence(Iridescence value) {
      iridescence = value;
      return this;
    }

    /**
     * Lets the diffuse part transmit; not by default. Unless the surface is {@link #thin}, that
     * light enters the object's medium.
     */
    public Builder diffuseTransmission(DiffuseTransmission value) {
      diffuseTransmission = value;
      return this;
    }

    /**
     * The mean free path of subsurface scattering, in scene units; black, the default, gives none.
     * The diffuse part then enters the object, whose medium is chosen so that a thick piece shows
     * the diffuse colour.
     */
    public Builder subsurface(Colour value) {
      subsurface = Checks.colour(value, "subsurface");
      return this;
    }

    /**
     * States the index in front of the surface, which then refracts by ior over that wherever it
     * lies. With 0, the default, the index is that of the body which the ray is in.
     */
    public Builder outerIor(double value) {
      outerIor = value == 0 ? 0 : Checks.between(0.001, 100, value, "outer ior");
      return this;
    }

    /**
     * Where closed bodies overlap, the one of higher priority fills the space; 0 by default. Among
     * equals it is the smaller one.
     */
    public Builder priority(int value) {
      priority = value;
      return this;
    }

    /** Lets the back emit as the front does. */
    public Builder emitsBothSides(boolean on) {
      emitsBothSides = on;
      return this;
    }

    /**
     * Gives the {@link #metallic} part of Cook-Torrance the exact Fresnel reflectance of a complex
     * index, times the diffuse colour. Null, the default, gives Schlick's.
     */
    public Builder conductor(@Nullable Conductor index) {
      conductor = index;
      return this;
    }

    /** Mixes in a second material, or none for null. */
    public Builder mix(@Nullable Mix value) {
      mix = value;
      return this;
    }

    /**
     * Fills the object with a medium, and so also sets {@link #absorption}. Light gets in by
     * transmission: for a bare volume, give that and {@link #ior} the value 1.
     */
    public Builder medium(Volume volume) {
      absorption = volume.absorption();
      scattering = volume.scattering();
      asymmetry = volume.asymmetry();
      return this;
    }

    /**
     * Lets a channel's texture follow a further set of texture coordinates, from 0 to 255; 0 by
     * default, and on a mesh that lacks the set.
     */
    public Builder uvSet(Channel channel, int set) {
      Checks.between(0, Mesh.LAST_UV_SET, set, "a set of texture coordinates");
      var all = new EnumMap<Channel, Integer>(Channel.class);
      all.putAll(uvSets);
      all.put(channel, set);
      uvSets = all;
      return this;
    }

    /** Lays a texture over one channel, in the place of any that it had. */
    public Builder texture(Channel channel, Texture texture) {
      var all = new EnumMap<Channel, Texture>(Channel.class);
      all.putAll(textures);
      all.put(channel, texture);
      textures = Collections.unmodifiableMap(all);
      return this;
    }

    /** Returns a material that later changes to this builder leave alone. */
    public Material build() {
      return new Material(copy());
    }

    private Builder copy() {
      try {
        return (Builder) super.clone(); // shallow is enough: every field is immutable
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
