package org.facw.solver;

import org.facw.model.Grade;

/** What is proved about a grade: it lies between these two, inclusive. */
public record Bounds(Grade lower, Grade upper) {
  public Bounds {
    if (lower.isAbove(upper)) {
      throw new IllegalArgumentException("the lower bound " + lower + " is above " + upper);
    }
  }

  public static Bounds exactly(Grade value) {
    return new Bounds(value, value);
  }

  public boolean isExact() {
    return lower.equals(upper);
  }

  /** {@code 0.2} if exact, else {@code 0.2 to 0.4}. */
  @Override
  public String toString() {
    return isExact() ? lower.toString() : lower + " to " + upper;
  }
}
