/**
 * Reads the XML scenes of Mitsuba 3, 2, 0.6 and 0.5. Mitsuba's v runs down an image and ours up, so
 * every mesh here holds 1 − v, and every texture's placement allows for that.
 */
package org.hemilux.scenes.mitsuba;
