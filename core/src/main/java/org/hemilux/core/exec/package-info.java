/**
 * Parallel work. For long work, a method describes a {@link org.hemilux.core.exec.Stage} of
 * numbered jobs, and a {@link org.hemilux.core.exec.StageExecutor} gets them done, by threads, from
 * a checkpoint or on a cluster. Short work, and the building of the BVH, use a {@link
 * org.hemilux.core.exec.ParallelLoop}.
 */
package org.hemilux.core.exec;
