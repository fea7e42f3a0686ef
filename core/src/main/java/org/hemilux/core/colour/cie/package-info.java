/**
 * The CIE 1931 observer, the Rec. 709 primaries and the sRGB curve. A colour here is a vector of
 * linear red, green and blue, since the exported colours are built on this package.
 */
package org.hemilux.core.colour.cie;
