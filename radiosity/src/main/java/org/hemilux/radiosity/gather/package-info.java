/**
 * Measures the light at a point: direct light by shadow rays, and the rest by gathering the
 * radiosity of the face clusters. The {@link org.hemilux.radiosity.gather.IrradianceCache} keeps
 * the results.
 */
package org.hemilux.radiosity.gather;
