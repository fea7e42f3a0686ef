package org.hemilux.core.raster.shadow;

import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.raster.shadow.Receivers.Receiver;

/**
 * A point is in shadow if the light's own z-buffer holds something nearer. See Williams, "Casting
 * Curved Shadows on Curved Surfaces", SIGGRAPH 1978.
 */
public final class ShadowMaps implements Supplier<Shadows> {
  /**
   * How maps are made and read.
   *
   * @param resolution the texels along a map's longer side, or 0 to choose by the number of lights
   * @param bias the factor on the slope-scaled bias
   * @param filter the texels along each side of the percentage-closer filter
   */
  public record Settings(int resolution, double bias, int filter) {
    public static final Settings DEFAULT = new Settings(0, 1, 2);

    private static final int FINEST = 2048;
    private static final int LIGHTS_AT_FINEST = 4;

    /** The samples of a soft shadow blur one another, so they need fewer texels. */
    private static final int SAMPLE_COARSENESS = 4;

    int texels(ShadowScene shadowScene, Source source) {
      int samples = shadowScene.sources.size() - shadowScene.punctual.size();
      double lights = shadowScene.punctual.size() + samples / Math.pow(SAMPLE_COARSENESS, 2);
      int side =
          resolution > 0
              ? resolution
              : (int) (FINEST * Math.min(1, Math.sqrt(LIGHTS_AT_FINEST / lights)));
      return Math.ceilDiv(side, shadowScene.isSample(source) ? SAMPLE_COARSENESS : 1);
    }
  }

  private final ShadowScene shadowScene;
  private final Settings settings;
  private final List<DepthMap[]> maps;

  /** Draws the maps of all the sources. */
  public ShadowMaps(ShadowScene shadowScene, Settings settings) {
    this.shadowScene = shadowScene;
    this.settings = settings;
    maps = shadowScene.forEachSource(this::draw);
  }

  private DepthMap[] draw(Source source) {
    var views = new LightViews(shadowScene, source, _ -> settings.texels(shadowScene, source));
    return views.all().stream()
        .map(view -> new DepthMap(shadowScene.context.world(), view, views.casters))
        .toArray(DepthMap[]::new);
  }

  @Override
  public Shadows get() {
    return new Shadows(shadowScene, new Pass());
  }

  private final class Pass implements ShadowPass {
    private final ShadowAttenuator attenuator = new ShadowAttenuator(shadowScene.context.world());
    private final MutableVec3 at = new MutableVec3();
    private final MutableVec3 scratch = new MutableVec3();

    @Override
    public void cast(int source, Receivers receivers) {
      for (int i = 0; i < receivers.count(); i++) {
        lookUp(maps.get(source), shadowScene.sources.get(source), receivers.get(i));
      }
    }

    private void lookUp(DepthMap[] cascade, Source source, Receiver receiver) {
      for (DepthMap map : cascade) {
        if (LightViews.locate(map.view, receiver.position, at)) {
          double slope = map.slope(at, receiver.faceNormal, scratch);
          receiver.passed.scale(map.percentageCloser(at, slope, settings));
          map.tint(at, slope, settings.bias, attenuator, source, receiver);
          return;
        }
      }
    }
  }
}
