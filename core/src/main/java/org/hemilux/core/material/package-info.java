/**
 * The only place that interprets a material. {@link org.hemilux.core.material.MaterialEvaluator}
 * finds its parameters at a {@link org.hemilux.core.material.ShadingPoint}, where no other package
 * can read them. Each method then asks for its own model of them:
 *
 * <ul>
 *   <li>{@link org.hemilux.core.material.Bsdf} and {@link org.hemilux.core.material.Medium}, for
 *       methods that solve the rendering equation;
 *   <li>{@link org.hemilux.core.material.LocalReflection}, for the local model;
 *   <li>{@link org.hemilux.core.material.RayTreeWeights}, for Whitted's kr and kt;
 *   <li>{@link org.hemilux.core.material.DiffuseEquivalent}, for radiosity;
 *   <li>{@link org.hemilux.core.material.ShadowRule}, for shadow rays;
 *   <li>{@link org.hemilux.core.material.OmittedTransport}, for what a method must say that it
 *       leaves out.
 * </ul>
 */
package org.hemilux.core.material;
