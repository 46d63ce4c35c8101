package org.facw.solver.internal.support;

import java.util.Optional;
import org.facw.solver.Limit;

/** Unwinds a search that reached a limit. Whoever holds the bounds so far catches it. */
public final class Stopped extends RuntimeException {
  private final Limit limit;

  public Stopped(Limit limit) {
    super(limit.name(), null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }

  /** Runs the work, and returns the limit that ended it early, if one did. */
  public static Optional<Limit> during(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (Stopped stopped) {
      return Optional.of(stopped.limit);
    } catch (OutOfMemoryError full) {
      // One large array can outrun the meter. All that the work held is garbage by now.
      return Optional.of(Limit.MEMORY);
    }
  }
}
