/**
 * The one scan converter, behind the rasteriser, shadow maps, hemicubes and the display of a
 * radiosity solution.
 *
 * <p>A {@link org.hemilux.core.scan.ScanConverter} turns a triangle into spans, an {@link
 * org.hemilux.core.scan.ItemBuffer} keeps the nearest triangle of each pixel, a {@link
 * org.hemilux.core.scan.SpanBuffer} keeps the same as runs, and a {@link
 * org.hemilux.core.scan.ZBuffer} draws a whole world and tells what each pixel sees.
 */
package org.hemilux.core.scan;
