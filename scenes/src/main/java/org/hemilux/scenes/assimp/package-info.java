/**
 * Reads FBX, Collada, 3DS, 3MF, IFC, DXF and X3D through Assimp. {@code Model} converts what Assimp
 * returns, and each format's reader supplies what Assimp leaves out of that format.
 */
package org.hemilux.scenes.assimp;
