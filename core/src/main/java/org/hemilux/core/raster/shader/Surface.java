package org.hemilux.core.raster.shader;

import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.Material;

/**
 * A point of a surface as a shader sees it, valid only during the shader's call. Coordinates are
 * the scene's. A channel is 0, 1 or 2 for linear red, green and blue. Light is worked out when
 * first asked for, with the shadows, terms and reflection model of the method.
 *
 * <p>Only hemilux implements this interface and those that extend it; they may gain methods.
 */
public interface Surface {
  /** Returns where the point lies in the scene. */
  Vec3 position();

  /** Returns N: the unit shading normal, on the side of the eye. */
  Vec3 normal();

  /** Returns V: the unit direction to the eye. */
  Vec3 toEye();

  /** Returns the material as the scene gives it, before textures and vertex colours. */
  Material material();

  /** Returns the base colour: kd, or a metal's F0, with textures and vertex colours applied. */
  double colour(int channel);

  /** Returns kd, with textures and vertex colours applied. */
  double diffuse(int channel);

  /** Returns Σ S·f_att·Ip·(N·L): the diffuse term that a white surface would have. */
  double illumination(int channel);

  /** Returns one term of the local model. */
  double term(Term term, int channel);

  /** Returns the whole local model: the sum of its terms. */
  double radiance(int channel);
}
