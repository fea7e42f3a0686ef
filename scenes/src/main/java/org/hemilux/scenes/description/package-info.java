/**
 * What the scene descriptions of pbrt and Mitsuba have in common: entities with typed parameters,
 * and their conversion to hemilux's shapes, textures, materials, lights and cameras.
 */
package org.hemilux.scenes.description;
