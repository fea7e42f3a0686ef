/**
 * What a plug-in implements to add a method to the command line. {@code --plugin FILE} loads a jar
 * or one {@code .java} file, and each {@link org.hemilux.core.plugin.MethodProvider} in it then
 * works in {@code render}, {@code probe}, {@code compare} and {@code sweep}.
 */
@NullMarked
package org.hemilux.core.plugin;

import org.jspecify.annotations.NullMarked;
