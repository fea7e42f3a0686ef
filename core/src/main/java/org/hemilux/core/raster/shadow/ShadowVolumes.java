package org.hemilux.core.raster.shadow;

import java.util.List;
import java.util.function.Supplier;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.World;

/**
 * Each caster sweeps a closed volume away from the light, and a stencil counts the volumes around
 * each visible point (Crow, "Shadow Algorithms for Computer Graphics", SIGGRAPH 1977).
 *
 * <p>Counting behind the point (z-fail) is right wherever the eye is. Each triangle has a volume of
 * its own, so meshes may be open or wound in any way; sides that cancel between neighbours are not
 * drawn, which leaves the silhouettes.
 */
public final class ShadowVolumes implements Supplier<Shadows> {
  /** The far cap is the caster, scaled by this about a point source. */
  private static final double FAR = 1e6;

  /** Bounds the lift of a point that is seen at a grazing angle, in widths of its pixel. */
  private static final double MOST_LIFT = 4;

  private final ShadowScene shadowScene;
  private final World world;
  private final List<CasterGrid> grids;
  private final EdgeTwins twins;
  private final double size;

  public ShadowVolumes(ShadowScene shadowScene) {
    this.shadowScene = shadowScene;
    world = shadowScene.context.world();
    grids = shadowScene.forEachSource(source -> new CasterGrid(shadowScene, source));
    twins = new EdgeTwins(world.primitives());
    size = world.bounds().size().length();
  }

  @Override
  public Shadows get() {
    return new Shadows(shadowScene, new Pass());
  }

  private final class Pass implements ShadowPass {
    private final Stencil stencil = new Stencil(shadowScene.camera);
    private final CasterGrid.Selection casters = new CasterGrid.Selection(world.primitives());
    private final ShadowAttenuator attenuator = new ShadowAttenuator(world);
    private final MutableVec3[] near = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
    private final MutableVec3[] far = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
    private final MutableVec3 normal = new MutableVec3();
    private final MutableVec3 corner = new MutableVec3();
    private final MutableVec3 toLight = new MutableVec3();

    /** A stencil can only test points on the line of sight, so they are lifted along it. */
    @Override
    public void move(SurfaceInteraction point, Ray eyeRay, MutableVec3 out) {
      out.subtract(eyeRay.pointAt(eyeRay.tMax, corner));
      double lift = out.dot(point.faceNormal) / Math.max(point.toEye.dot(point.faceNormal), 1e-9);
      double most =
          Math.min(MOST_LIFT * (point.width + point.terminatorOffset.length()), eyeRay.tMax / 2);
      eyeRay.pointAt(eyeRay.tMax * (1 - 1e-9) - Math.clamp(lift, -most, most), out);
    }

    @Override
    public void cast(int index, Receivers receivers) {
      Source source = shadowScene.sources.get(index);
      casters.clear();
      for (int i = 0; i < receivers.count(); i++) {
        casters.addCastersOn(receivers.get(i).position, grids.get(index));
      }
      stencil.start(receivers);
      for (int i = 0; i < casters.count(); i++) {
        if (world.objectOf(casters.get(i)).opaque) {
          drawVolume(casters.get(i), source);
        }
      }
      stencil.flush(receiver -> receiver.passed.set(0));
      // A count cannot tell tints apart, so transparent casters are counted one by one.
      for (int i = 0; i < casters.count(); i++) {
        int caster = casters.get(i);
        if (!world.objectOf(caster).opaque) {
          drawVolume(caster, source);
          stencil.flush(receiver -> attenuator.attenuate(caster, source, receiver));
        }
      }
    }

    private void drawVolume(int caster, Source source) {
      int sign = side(caster, source);
      for (int k = 0; k < 3; k++) {
        world.primitives().corner(caster, k, near[k]);
        source.from(near[k], far[k]).scale(source.distant() ? -2 * size : -FAR).add(near[k]);
      }
      stencil.draw(near[0], near[1], near[2], sign);
      stencil.draw(far[0], far[2], far[1], sign);
      for (int k = 0; k < 3; k++) {
        if (!cancels(3 * caster + k, sign, source)) {
          int next = (k + 1) % 3;
          stencil.draw(near[next], near[k], far[k], sign);
          stencil.draw(near[next], far[k], far[next], sign);
        }
      }
    }

    /** Tells whether a neighbour that is counted along with it has the same side, inside out. */
    private boolean cancels(int edge, int sign, Source source) {
      int twin = twins.of(edge);
      return twin != EdgeTwins.NONE
          && casters.contains(twin / 3)
          && world.objectOf(edge / 3).opaque
          && world.objectOf(twin / 3).opaque
          && twins.opposed(edge, twin) == (side(twin / 3, source) == sign);
    }

    /** Returns 1 if the source lies before a triangle's front, else −1. */
    private int side(int triangle, Source source) {
      source.from(world.primitives().corner(triangle, 0, corner), toLight);
      return world.primitives().areaNormal(triangle, normal).dot(toLight) > 0 ? 1 : -1;
    }
  }
}
