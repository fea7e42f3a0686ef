package org.hemilux.tools.plugin;

/** A failure within a plug-in's method. The message names the plug-in and its source line. */
public final class PluginException extends RuntimeException {
  PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
