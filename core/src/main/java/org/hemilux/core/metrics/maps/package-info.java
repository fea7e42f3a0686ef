/** The image metrics, pixel by pixel. Not part of the API. */
package org.hemilux.core.metrics.maps;
