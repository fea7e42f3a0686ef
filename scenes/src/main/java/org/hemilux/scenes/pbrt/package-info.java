/**
 * Reads pbrt-v4's scene format, and v3's. Statements are first gathered into a {@code Description},
 * since a name may be used before it is defined, and then converted.
 */
package org.hemilux.scenes.pbrt;
