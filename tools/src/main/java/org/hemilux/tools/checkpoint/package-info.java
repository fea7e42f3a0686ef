/** Checkpoint files, and an orderly stop on Ctrl-C. */
package org.hemilux.tools.checkpoint;
