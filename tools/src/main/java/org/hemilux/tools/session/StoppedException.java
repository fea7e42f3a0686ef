package org.hemilux.tools.session;

/** The end of a command that a signal has stopped. */
public final class StoppedException extends RuntimeException {
  private final int exitCode;

  StoppedException(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }
}
