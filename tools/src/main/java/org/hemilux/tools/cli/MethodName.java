package org.hemilux.tools.cli;

/** The rungs of the ladder of methods, from local light to the whole rendering equation. */
enum MethodName {
  RASTER,
  WHITTED,
  RADIOSITY,
  TWO_PASS,
  PATH;

  /** Tells whether the method shows a radiosity solution. */
  boolean solves() {
    return this == RADIOSITY || this == TWO_PASS;
  }

  @Override
  public String toString() {
    return Converters.name(this);
  }
}
