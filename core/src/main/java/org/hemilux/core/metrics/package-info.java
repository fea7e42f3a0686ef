/** Measures how far a picture is from a reference: numerically, structurally and perceptually. */
package org.hemilux.core.metrics;
