package org.facw.solver;

import java.time.Duration;
import java.util.Optional;

/** The moment at which a search must stop. Interrupting the searching thread stops it too. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final long nanoTime;

  private Deadline(long nanoTime) {
    this.nanoTime = nanoTime;
  }

  public static Deadline after(Duration timeout) {
    return new Deadline(System.nanoTime() + shorter(timeout, CENTURY).toNanos());
  }

  public static Deadline never() {
    return after(CENTURY);
  }

  /** This deadline, or the one after the timeout if that comes first. */
  public Deadline within(Duration timeout) {
    return after(shorter(timeout, remaining()));
  }

  /** The time left; never negative. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanoTime - System.nanoTime()));
  }

  /** Why the calling thread must stop now, if it must. */
  public Optional<Limit> reached() {
    if (Thread.currentThread().isInterrupted()) {
      return Optional.of(Limit.INTERRUPT);
    }
    return System.nanoTime() - nanoTime >= 0 ? Optional.of(Limit.TIME) : Optional.empty();
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }
}
