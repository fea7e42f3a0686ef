/** Reads, compiles and loads the files that {@code --plugin} names. */
@NullMarked
package org.hemilux.tools.plugin;

import org.jspecify.annotations.NullMarked;
