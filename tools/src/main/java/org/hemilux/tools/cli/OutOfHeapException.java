package org.hemilux.tools.cli;

/** An OutOfMemoryError, with advice that fits the job. */
final class OutOfHeapException extends RuntimeException {
  OutOfHeapException(String advice, OutOfMemoryError cause) {
    super(advice, cause);
  }
}
