/** What a picture file says beyond its pixels, for those who read one on behalf of a user. */
package org.hemilux.core.image.inspect;
