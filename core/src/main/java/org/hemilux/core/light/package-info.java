/**
 * The lights of a world, and the one layer that samples them. Every kind has {@code sampleLi},
 * which draws a direction from a point to the light, and {@code pdfLi}, that direction's pdf per
 * steradian. {@link org.hemilux.core.light.LightSampler} mixes the kinds, and {@link
 * org.hemilux.core.light.EmissionSampler} has {@code sampleLe}, which draws a ray that leaves a
 * light.
 */
package org.hemilux.core.light;
