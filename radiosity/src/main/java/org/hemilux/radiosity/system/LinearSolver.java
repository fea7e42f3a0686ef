package org.hemilux.radiosity.system;

/** A way to solve the {@link RadiosityEquation}. */
public interface LinearSolver {
  /** Returns P, and tells the convergence of each residual on the way, until that accepts one. */
  double[] solve(RadiosityEquation equation, Convergence convergence);
}
