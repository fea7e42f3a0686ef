/** Immutable vectors and affine transforms. Coordinates are right-handed. */
package org.hemilux.core.math;
