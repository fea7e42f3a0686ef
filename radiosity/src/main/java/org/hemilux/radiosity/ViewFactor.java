package org.hemilux.radiosity;

/**
 * The fraction of the power that leaves the front of one object and lands on the front of another.
 */
public record ViewFactor(String from, String to, double factor) {}
