package org.hemilux.radiosity;

/** Where the final gather is done. */
public enum Gather {
  /** Once, for the nodes of the mesh; a picture interpolates between them. */
  NODES,
  /**
   * At each pixel of each picture. That is slower, and shows contact shadows that no mesh holds.
   */
  PIXELS
}
