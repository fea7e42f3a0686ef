/**
 * Form factors: the fraction of a point's view, weighted by the cosine, that each surface fills.
 */
package org.hemilux.radiosity.formfactor;
