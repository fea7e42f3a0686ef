/**
 * Estimators of direct light that take many stratified samples at one point: the local model and
 * irradiance.
 */
package org.hemilux.core.light.direct;
