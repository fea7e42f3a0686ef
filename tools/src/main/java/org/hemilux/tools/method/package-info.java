/**
 * The methods and their flags. A flag is one {@link org.hemilux.tools.method.FlagSpec}, declared
 * beside the code that reads it. A method is one provider, and {@link
 * org.hemilux.tools.method.MethodRegistry} joins the providers' flags into one table.
 */
@NullMarked
package org.hemilux.tools.method;

import org.jspecify.annotations.NullMarked;
