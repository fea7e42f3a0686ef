/** What all readers have in common: the state of a load, file names, text, numbers and polygons. */
package org.hemilux.scenes.read;
