package org.facw.solver;

/**
 * Z3 was asked for, and its native library does not load. The message has the cause and the cure.
 */
public final class Z3Unavailable extends RuntimeException {
  public Z3Unavailable(String message, Throwable cause) {
    super(message, cause);
  }
}
