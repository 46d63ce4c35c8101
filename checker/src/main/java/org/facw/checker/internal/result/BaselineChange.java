package org.facw.checker.internal.result;

import java.util.Optional;
import org.facw.solver.Bounds;

/**
 * How a model's degree compares with the baseline's.
 *
 * @param before the baseline's bounds; absent for a new model
 */
public record BaselineChange(Kind kind, Optional<Bounds> before) {
  /** What is proved about the change. */
  public enum Kind {
    WORSE,
    BETTER,
    SAME,
    /** The bounds of the two runs overlap. */
    UNCLEAR,
    NEW
  }

  public static BaselineChange of(Optional<Bounds> before, Bounds now) {
    return new BaselineChange(before.map(bounds -> kind(bounds, now)).orElse(Kind.NEW), before);
  }

  private static Kind kind(Bounds before, Bounds now) {
    if (now.lower().isAbove(before.upper())) {
      return Kind.WORSE;
    }
    if (before.lower().isAbove(now.upper())) {
      return Kind.BETTER;
    }
    return before.isExact() && now.isExact() ? Kind.SAME : Kind.UNCLEAR;
  }
}
