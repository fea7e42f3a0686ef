package org.hemilux.scenes.natives.worker;

/** A library's own verdict that data are damaged or unsupported. */
final class RefusedException extends RuntimeException {
  RefusedException(String reason) {
    super(reason);
  }
}
