/**
 * The seam through which all long work passes: a method describes a {@link
 * org.hemilux.core.exec.Stage} of numbered jobs, and a {@link org.hemilux.core.exec.StageExecutor}
 * gets them done, by threads, from a checkpoint or on a cluster.
 */
package org.hemilux.core.exec;
