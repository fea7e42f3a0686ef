/**
 * What it takes to write an integrator of one's own: implement {@link
 * org.hemilux.core.custom.RayMethod}, and ask each {@link org.hemilux.core.custom.Hit} for its
 * BSDF, for light samples and for further rays.
 */
package org.hemilux.core.custom;
