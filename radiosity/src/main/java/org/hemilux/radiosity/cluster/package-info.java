/**
 * Groups the surfaces for the transport of light, however they are triangulated. Triangles are cut
 * into <em>cells</em>, cells join <em>face clusters</em>, and clusters join <em>patches</em>. Each
 * joins only a site that it can see, so no light is averaged through a wall. After Willmott,
 * Heckbert and Garland, "Face Cluster Radiosity", EGWR 1999.
 */
package org.hemilux.radiosity.cluster;
