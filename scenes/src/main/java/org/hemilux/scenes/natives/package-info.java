/**
 * Runs native decoders in a child process, since a damaged file can make them crash or hang. {@code
 * NativeWorker} sends the jobs; {@code AssimpScene}, {@code Meshopt} and {@code Ktx2} pose them.
 */
package org.hemilux.scenes.natives;
