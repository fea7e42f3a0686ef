package org.hemilux.scenes.natives;

/** A job that the worker did not finish. The caller knows the file, and so makes the message. */
public final class NativeException extends Exception {
  private final String reason;
  private final String remedy;

  private final boolean refusal;

  NativeException(String reason, String remedy) {
    this(reason, remedy, false);
  }

  NativeException(String reason, String remedy, boolean refusal) {
    super(reason);
    this.refusal = refusal;
    this.reason = reason;
    this.remedy = remedy;
  }

  /** Returns the cause, as a sentence without the full stop. */
  public String reason() {
    return reason;
  }

  /** Tells whether the library ran to its end, and itself found fault with the data. */
  public boolean isRefusal() {
    return refusal;
  }

  public String remedy() {
    return remedy;
  }
}
