package org.facw.solver.internal.z3;

import org.facw.solver.Deadline;
import org.facw.solver.Limit;

/** Unwinds a search that has reached a limit, up to the place that knows what is proved so far. */
public final class Stopped extends RuntimeException {
  private final Limit limit;

  public Stopped(Limit limit) {
    super(limit.name(), null, false, false);
    this.limit = limit;
  }

  public static void ifReached(Deadline deadline) {
    Limit limit = deadline.reached().orElse(null);
    if (limit != null) {
      throw new Stopped(limit);
    }
  }

  public Limit limit() {
    return limit;
  }
}
