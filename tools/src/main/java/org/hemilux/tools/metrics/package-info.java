/** Image metrics as the commands use them: for files, against thresholds and as painted maps. */
@NullMarked
package org.hemilux.tools.metrics;

import org.jspecify.annotations.NullMarked;
