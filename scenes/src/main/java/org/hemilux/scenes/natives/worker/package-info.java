/**
 * The worker process, which alone calls Assimp, meshoptimizer and libktx, and the messages that it
 * exchanges. Its class path is this module's jar, so this package uses nothing else but the JDK.
 */
package org.hemilux.scenes.natives.worker;
