package org.hemilux.tools.compare;

/**
 * How a comparison came about.
 *
 * @param scene its name, as it was typed
 * @param software the program and its version
 * @param command the command line that makes it again
 */
public record Invocation(String scene, String software, String command) {}
