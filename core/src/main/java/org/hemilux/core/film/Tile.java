package org.hemilux.core.film;

/** A unit of work: a range of samples for a tile of pixels. Its result depends on nothing else. */
public record Tile(int x, int y, int width, int height, int firstSample, int samples) {}
