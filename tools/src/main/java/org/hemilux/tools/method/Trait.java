package org.hemilux.tools.method;

/** What a flag means to the commands, beyond its value. */
public enum Trait {
  /** It changes a radiosity solution, and not just its picture. */
  SOLUTION,
  /** It changes view factors. */
  VIEW_FACTORS,
  /** It may change when work goes on from a checkpoint. */
  RESUMABLE,
  /** It leaves the pixels alone, so a picture does not record it. */
  INCIDENTAL,
  /** It only says when to stop, so the reference of a sweep does not inherit it. */
  BUDGET,
  /** It paints something other than radiance, which has no error to measure. */
  DIAGRAM,
  /**
   * It trades noise for bias. Compare and sweep do not take it from a scene, and the reference of a
   * sweep does not inherit it.
   */
  BIASED,
  /** It is for the methods under test, so no Monte Carlo reference inherits it. */
  UNDER_TEST,

  /** A scene's default for it is meant for pictures, so probes ignore that. */
  PICTURES_ONLY,
  /** A scene's default for it is ignored. */
  TYPED_ONLY,
  /** The command cannot run without it. */
  REQUIRED
}
