/** A colour that changes in place, so that no ray or pixel allocates. */
package org.hemilux.core.colour.mutable;
