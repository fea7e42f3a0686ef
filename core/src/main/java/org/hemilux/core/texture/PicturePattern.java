package org.hemilux.core.texture;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Texture;

/**
 * An image, filtered by a row of trilinear taps along the footprint's longer axis. The shorter axis
 * chooses the level, so that a floor seen at a grazing angle stays sharp across the view.
 */
final class PicturePattern implements Pattern {
  private static final int MAX_TAPS = 8;
  private static final double LN_2 = Math.log(2);

  private final Texture.Picture picture;
  private final MipMap mipMap;
  private final UvMap map;
  private final boolean bordered;

  PicturePattern(Texture.Picture picture) {
    this(picture, new MipMap(picture.image()));
  }

  /** Lays out a mip map as a picture of the same size says. */
  PicturePattern(Texture.Picture picture, MipMap mipMap) {
    this.picture = picture;
    this.mipMap = mipMap;
    map = UvMap.of(picture.placement());
    bordered = picture.wrapU() == Texture.Wrap.BORDER || picture.wrapV() == Texture.Wrap.BORDER;
  }

  @Override
  public void sample(TexturePoint at, MutableRgb out) {
    if (bordered
        && (isBeyond(map.s(at), picture.wrapU()) || isBeyond(map.t(at), picture.wrapV()))) {
      out.set(1);
      return;
    }
    double dsdx = map.ds(at.dudx, at.dvdx);
    double dtdx = map.dt(at.dudx, at.dvdx);
    double dsdy = map.ds(at.dudy, at.dvdy);
    double dtdy = map.dt(at.dudy, at.dvdy);
    double lengthX = inTexels(dsdx, dtdx);
    double lengthY = inTexels(dsdy, dtdy);
    double length = Math.max(lengthX, lengthY);
    out.set(0);
    if (length <= 1) {
      addMagnified(map.s(at), map.t(at), out);
      return;
    }
    // Area over length is the true width, even where the two axes are nearly parallel.
    double area = Math.abs(dsdx * dtdy - dtdx * dsdy) * width() * height();
    double spacing = Math.max(1, Math.max(area / length, length / MAX_TAPS));
    int taps = Math.clamp(Math.round(length / spacing), 1, MAX_TAPS);
    double level = Math.min(Math.log(spacing) / LN_2, mipMap.top());
    double ds = lengthX > lengthY ? dsdx : dsdy;
    double dt = lengthX > lengthY ? dtdx : dtdy;
    for (int tap = 0; tap < taps; tap++) {
      double along = (tap + 0.5) / taps - 0.5;
      addTrilinear(level, map.s(at) + along * ds, map.t(at) + along * dt, out);
    }
    out.scale(1.0 / taps);
  }

  @Override
  public Rgb mean() {
    var mean = new MutableRgb();
    addTexel(mipMap.level(mipMap.top()), 0, 0, 1, mean);
    return mean.toRgb();
  }

  /** Files round their coordinates, so a surface that the image should just cover may overshoot. */
  private static boolean isBeyond(double coordinate, Texture.Wrap mode) {
    return mode == Texture.Wrap.BORDER && Math.abs(coordinate - 0.5) > 0.501;
  }

  private int width() {
    return picture.image().width();
  }

  private int height() {
    return picture.image().height();
  }

  private double inTexels(double ds, double dt) {
    double dx = ds * width();
    double dy = dt * height();
    return Math.sqrt(dx * dx + dy * dy);
  }

  private void addMagnified(double s, double t, MutableRgb sum) {
    if (picture.smooth()) {
      addBilinear(mipMap.level(0), s, t, 1, sum);
    } else {
      int x = wrap(Math.floor(s * width()), width(), picture.wrapU());
      int up = wrap(Math.floor(t * height()), height(), picture.wrapV());
      addTexel(mipMap.level(0), x, up, 1, sum);
    }
  }

  private void addTrilinear(double level, double s, double t, MutableRgb sum) {
    int finer = (int) level;
    double coarserWeight = level - finer;
    addBilinear(mipMap.level(finer), s, t, 1 - coarserWeight, sum);
    if (coarserWeight > 0) {
      addBilinear(mipMap.level(finer + 1), s, t, coarserWeight, sum);
    }
  }

  private void addBilinear(MipLevel level, double s, double t, double weight, MutableRgb sum) {
    double x = s * level.width - 0.5;
    double y = t * level.height - 0.5;
    double rightWeight = x - Math.floor(x);
    double topWeight = y - Math.floor(y);
    int left = wrap(Math.floor(x), level.width, picture.wrapU());
    int right = wrap(Math.floor(x) + 1, level.width, picture.wrapU());
    int bottom = wrap(Math.floor(y), level.height, picture.wrapV());
    int top = wrap(Math.floor(y) + 1, level.height, picture.wrapV());
    addTexel(level, left, bottom, weight * (1 - rightWeight) * (1 - topWeight), sum);
    addTexel(level, right, bottom, weight * rightWeight * (1 - topWeight), sum);
    addTexel(level, left, top, weight * (1 - rightWeight) * topWeight, sum);
    addTexel(level, right, top, weight * rightWeight * topWeight, sum);
  }

  /** Counts rows upwards, as t does. */
  private void addTexel(MipLevel level, int x, int up, double weight, MutableRgb sum) {
    int y = level.height - 1 - up;
    double r = level.texel(x, y, firstChannel());
    boolean coloured = picture.part() == Texture.Part.RGB;
    sum.r += weight * r;
    sum.g += weight * (coloured ? level.texel(x, y, 1) : r);
    sum.b += weight * (coloured ? level.texel(x, y, 2) : r);
  }

  private int firstChannel() {
    return switch (picture.part()) {
      case RGB, RED -> 0;
      case GREEN -> 1;
      case BLUE -> 2;
      case ALPHA -> MipLevel.ALPHA;
    };
  }

  private static int wrap(double texel, int size, Texture.Wrap mode) {
    long index = (long) texel;
    if (index >= 0 && index < size) {
      return (int) index;
    }
    return switch (mode) {
      case REPEAT -> Math.floorMod(index, size);
      case CLAMP, BORDER -> index < 0 ? 0 : size - 1;
      case MIRROR -> {
        int phase = Math.floorMod(index, 2 * size);
        yield phase < size ? phase : 2 * size - 1 - phase;
      }
    };
  }
}
