/** The command line: one class for each command, which lists its flags and calls the work. */
@NullMarked
package org.hemilux.tools.cli;

import org.jspecify.annotations.NullMarked;
