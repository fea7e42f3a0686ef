/** Mutable vectors, bounds, the ray and a triangle's frame. Each thread reuses its own. */
package org.hemilux.core.geometry;
