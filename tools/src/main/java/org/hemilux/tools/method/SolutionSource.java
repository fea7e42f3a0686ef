package org.hemilux.tools.method;

import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Solution;

/** Finds the radiosity solution for a method's flags. It may be cached, or read from a file. */
public interface SolutionSource {
  Solution solve(Scene scene, RenderSettings settings);
}
