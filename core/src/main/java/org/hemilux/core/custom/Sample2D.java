package org.hemilux.core.custom;

/** A point of the unit square, whose two coordinates are stratified together. */
public record Sample2D(double u, double v) {}
