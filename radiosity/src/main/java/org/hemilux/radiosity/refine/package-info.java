/**
 * Spends the effort where the error is. Records of the irradiance cache and elements of the mesh
 * are refined by their estimated error, and the solution then checks itself at random points.
 */
package org.hemilux.radiosity.refine;
