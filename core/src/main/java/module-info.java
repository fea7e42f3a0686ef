import org.jspecify.annotations.NullMarked;

/** The scene, the BVH, local shading, the rasteriser and images. */
@NullMarked
module org.hemilux.core {
  requires transitive org.jspecify;
  requires java.desktop;
  requires static jdk.incubator.vector;

  exports org.hemilux.core.colour;
  exports org.hemilux.core.custom;
  exports org.hemilux.core.image;
  exports org.hemilux.core.math;
  exports org.hemilux.core.metrics;
  exports org.hemilux.core.plugin;
  exports org.hemilux.core.raster;
  exports org.hemilux.core.raster.shader;
  exports org.hemilux.core.render;
  exports org.hemilux.core.report;
  exports org.hemilux.core.scene;
  exports org.hemilux.core.spectral;
  exports org.hemilux.core.bvh to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.colour.cie to
      org.hemilux.radiosity,
      org.hemilux.scenes,
      org.hemilux.tools;
  exports org.hemilux.core.geometry to
      org.hemilux.raytrace,
      org.hemilux.radiosity,
      org.hemilux.scenes;
  exports org.hemilux.core.colour.mutable to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.material to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.light to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.light.direct to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.sampling to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.film to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.setup to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.exec to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.world to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.image.inspect to
      org.hemilux.scenes,
      org.hemilux.tools;
  exports org.hemilux.core.store to
      org.hemilux.radiosity;
  exports org.hemilux.core.texture to
      org.hemilux.raytrace,
      org.hemilux.radiosity;
  exports org.hemilux.core.scan to
      org.hemilux.radiosity;
  exports org.hemilux.core.files to
      org.hemilux.radiosity,
      org.hemilux.scenes,
      org.hemilux.tools;
}
