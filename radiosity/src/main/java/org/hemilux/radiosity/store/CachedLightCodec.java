package org.hemilux.radiosity.store;

import java.io.IOException;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.gather.CachedLight;
import org.hemilux.radiosity.gather.ElementLight;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.mesh.Surfaces;

/** Writes and reads a {@link CachedLight}. */
final class CachedLightCodec {
  private CachedLightCodec() {}

  static void write(CachedLight light, Output out) throws IOException {
    SubdivisionCodec.write(light.mesh(), out);
    out.floats(light.elements().values());
    out.bytes(light.elements().flags());
    write(light.cache().sites(), out);
    out.floats(light.cache().values());
    out.floats(light.cache().weights());
    write(light.patches(), out);
    out.floats(light.patchLight());
  }

  static CachedLight read(Input in, Surfaces surfaces) throws IOException {
    var elements = new ElementLight(SubdivisionCodec.read(in), in.floats(), in.bytes());
    var cache = new IrradianceCache(sites(in, surfaces), in.floats(), in.floats());
    var light = new CachedLight(elements, cache, sites(in, surfaces), in.floats());
    Input.require(
        elements.flags().length == elements.mesh().size()
            && cache.values().length == IrradianceCache.WIDTH * cache.sites().count()
            && cache.weights().length == cache.sites().count()
            && light.patchLight().length == 3 * light.patchCount(),
        "its arrays differ in length");
    SubdivisionCodec.check(elements.mesh(), elements.values().length / (3 * ElementLight.COLOURS));
    return light;
  }

  private static void write(Sites sites, Output out) throws IOException {
    Sites.Metric metric = sites.metric();
    out.numbers(metric.radius(), metric.degrees(), metric.support(), metric.headroom());
    out.vector(sites.surfaces().world().origin());
    out.ints(sites.sides());
    out.floats(sites.data());
  }

  private static Sites sites(Input in, Surfaces surfaces) throws IOException {
    var metric = new Sites.Metric(in.number(), in.number(), in.number(), in.number(), false);
    Vec3 origin = in.vector();
    int[] sides = in.ints();
    float[] data = in.floats();
    Input.require(data.length == Sites.STRIDE * sides.length, "its arrays differ in length");
    Sites.move(data, origin.minus(surfaces.world().origin()));
    return new Sites(surfaces, metric, sides, data);
  }
}
