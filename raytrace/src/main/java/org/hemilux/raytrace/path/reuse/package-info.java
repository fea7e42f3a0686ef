/** Path reuse between pixels, as a layer over the plain path tracer, which knows nothing of it. */
package org.hemilux.raytrace.path.reuse;
