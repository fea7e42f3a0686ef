/**
 * Plain path tracing. {@link org.hemilux.raytrace.path.PathIntegrator} follows a path, and {@link
 * org.hemilux.raytrace.path.NextEventEstimator} samples the lights and weighs by MIS.
 */
package org.hemilux.raytrace.path;
