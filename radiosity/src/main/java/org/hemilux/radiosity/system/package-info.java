/** The radiosity equation between the patches, and its solvers. */
package org.hemilux.radiosity.system;
