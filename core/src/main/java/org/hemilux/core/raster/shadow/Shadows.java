package org.hemilux.core.raster.shadow;

import java.util.Arrays;
import java.util.List;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.direct.Visibility;
import org.hemilux.core.raster.shadow.Receivers.Receiver;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * Finds S for each light at the visible points of a tile, and then answers for one point after
 * another. Each thread needs its own.
 *
 * <p>For area lights and infinite lights, S = Σ E_i·S_i / Σ E_i over their samples. It scales their
 * exact unshadowed light, so the samples show only in a penumbra.
 */
public final class Shadows implements Visibility {
  private final List<Source> sources;
  private final ShadowPass pass;
  private final int punctual;
  private final int stride;
  private final Receivers receivers = new Receivers();
  private final MutableVec3 scratch = new MutableVec3();
  private final MutableRgb irradiance = new MutableRgb();

  // Receiver r has red, green and blue for light l at r·stride + 3l: Σ E_i·S_i, and Σ E_i.
  private double[] shadowed = new double[0];
  private double[] unshadowed = new double[0];
  private int current;

  Shadows(ShadowScene shadowScene, ShadowPass pass) {
    this.pass = pass;
    sources = shadowScene.sources;
    punctual = shadowScene.punctual.size();
    stride = 3 * (punctual + 2);
  }

  /** Starts on a tile, with the sample at one place in every pixel. */
  public void start(Tile tile, double offsetX, double offsetY) {
    receivers.clear(tile, offsetX, offsetY);
  }

  /** Adds the point that a pixel's eye ray ends on. Pixels come row by row. */
  public void add(int x, int y, Ray eyeRay, SurfaceInteraction point) {
    pass.move(point, eyeRay, receivers.add(x, y, point).position);
  }

  /** Casts the shadows of every source on the points that were added. */
  public void cast() {
    int length = stride * receivers.count();
    if (shadowed.length < length) {
      shadowed = new double[length];
      unshadowed = new double[length];
    }
    Arrays.fill(shadowed, 0, length, 0);
    Arrays.fill(unshadowed, 0, length, 0);
    for (int source = 0; source < sources.size() && length > 0; source++) {
      for (int i = 0; i < receivers.count(); i++) {
        receivers.get(i).reset();
      }
      pass.cast(source, receivers);
      for (int i = 0; i < receivers.count(); i++) {
        collect(sources.get(source), receivers.get(i));
      }
    }
    current = -1;
  }

  private void collect(Source source, Receiver receiver) {
    int at = stride * receiver.number + 3 * source.light();
    irradiance.set(source.power());
    if (source.light() >= punctual) {
      irradiance.scale(source.weight(receiver.position, receiver.normal, scratch));
    }
    irradiance.addTo(unshadowed, at);
    MutableRgb depth = receiver.absorbed;
    if (!depth.isBlack()) {
      irradiance.multiply(depth.set(beer(depth.r), beer(depth.g), beer(depth.b)));
    }
    irradiance.multiply(receiver.passed).addTo(shadowed, at);
  }

  private static double beer(double opticalDepth) {
    return Math.exp(-Math.max(opticalDepth, 0));
  }

  /** Moves on to the next of the points, in the order in which they were added. */
  public void advance() {
    current++;
  }

  /** Answers for the current point, even if light is being found at a vertex of its triangle. */
  @Override
  public void of(SurfaceInteraction point, LightSample sample, MutableRgb out) {
    int group = sample.distance < Double.POSITIVE_INFINITY ? punctual : punctual + 1;
    int at = stride * current + 3 * (sample.light >= 0 ? sample.light : group);
    out.set(visibility(at), visibility(at + 1), visibility(at + 2));
  }

  private double visibility(int at) {
    return unshadowed[at] > 0 ? shadowed[at] / unshadowed[at] : 1;
  }
}
