/** The camera's rays and importance, and the film: tiles, passes, splats and layers. */
package org.hemilux.core.film;
