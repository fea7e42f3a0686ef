/**
 * Turns a scene and the values of flags into pictures and solutions, with checkpoints and clusters.
 * Nothing here parses a command line.
 */
@NullMarked
package org.hemilux.tools.session;

import org.jspecify.annotations.NullMarked;
