package org.hemilux.core.render;

/**
 * How a pixel weighs the light around its centre. A filter is importance-sampled: each sample is
 * placed by it and counts for one pixel alone, so noise stays independent between pixels. See Ernst
 * et al., "Filter Importance Sampling", 2006. Later releases may add filters.
 */
public enum PixelFilter {
  /** The mean over the pixel's own square. */
  BOX,
  /** A weight that falls linearly along each axis, to 0 at the centre of the next pixel. */
  TENT,
  /** A Gaussian whose standard deviation is half a pixel, cut off at a distance of two pixels. */
  GAUSSIAN
}
