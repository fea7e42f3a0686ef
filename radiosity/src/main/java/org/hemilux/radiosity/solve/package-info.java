/** The steps of a solution, in order: see {@link org.hemilux.radiosity.solve.RadiositySolve}. */
package org.hemilux.radiosity.solve;
