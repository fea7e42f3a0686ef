package org.hemilux.scenes.read;

/** What the samples of a picture file are taken to mean. */
public enum ImageUse {
  /** Colours, in the space that the file gives, or else in sRGB. */
  COLOUR,
  /** Colours in sRGB whatever profile the file has, as glTF demands. */
  SRGB,
  /** Heights, normals, roughness or other linear data. */
  DATA
}
