package org.hemilux.core.spectral;

import java.util.List;
import java.util.stream.Gatherers;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Scene;

/** Up to three bands that one render carries in its red, green and blue channels. */
record Pass(List<Band> bands) {
  /**
   * Groups bands into passes. A ray can bend only one way, so dispersion needs a render for each
   * band.
   */
  static List<Pass> plan(List<Band> bands, Scene scene) {
    int size = scene.objects().stream().anyMatch(o -> Dispersion.occursIn(o.material())) ? 1 : 3;
    return bands.stream().gather(Gatherers.windowFixed(size)).map(Pass::new).toList();
  }

  /** Returns the band in a channel. Spare channels repeat the last, and are not counted. */
  Band in(int channel) {
    return bands.get(Math.min(channel, bands.size() - 1));
  }

  Rgb valuesOf(Colour colour) {
    return new Rgb(in(0).valueOf(colour), in(1).valueOf(colour), in(2).valueOf(colour));
  }

  /** Returns what this pass's values add to a colour. */
  Rgb colourOf(Rgb values) {
    Rgb colour = in(0).weight().times(values.r());
    colour = bands.size() > 1 ? colour.plus(in(1).weight().times(values.g())) : colour;
    return bands.size() > 2 ? colour.plus(in(2).weight().times(values.b())) : colour;
  }
}
