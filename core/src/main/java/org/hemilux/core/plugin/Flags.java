package org.hemilux.core.plugin;

/** The values of a method's flags, for one picture or measurement. */
public interface Flags {
  /**
   * Returns the value that the user gave a flag, or else its default.
   *
   * @param flag one of {@link MethodProvider#flags}
   */
  <T> T get(Flag<T> flag);
}
