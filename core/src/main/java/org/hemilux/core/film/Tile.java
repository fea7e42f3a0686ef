package org.hemilux.core.film;

/**
 * One job of a film: a range of samples for a tile of pixels. Its result depends on nothing else.
 */
public record Tile(int x, int y, int width, int height, int firstSample, int samples) {}
