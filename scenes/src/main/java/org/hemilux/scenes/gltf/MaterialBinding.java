package org.hemilux.scenes.gltf;

import org.hemilux.core.scene.Material;

/**
 * A material, and what it asks of a mesh.
 *
 * @param uvSet the n of the TEXCOORD_n that its textures use
 * @param usesAlpha whether the alpha of vertex colours counts
 */
record MaterialBinding(Material material, int uvSet, boolean usesAlpha) {}
