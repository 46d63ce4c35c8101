package org.facw.solver.internal.inclusion;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.facw.solver.internal.support.Meter;
import org.facw.solver.internal.support.Sidekick;

/**
 * Runs a forward and a backward lane on two threads: each is fast where the other drowns. The
 * winner is the one that answers with less <em>work</em>, not the one that a scheduler lets finish
 * first, so the answer is the same on every run.
 */
final class Race {
  /** Most problems end within this much work, which is less than waking a thread takes. */
  private static final long HEAD_START = 20_000;

  private Race() {}

  static Inclusion run(Lane forward, Supplier<Lane> backwardSource, long budget, Meter meter) {
    forward.runTo(() -> Math.min(HEAD_START, budget));
    Lane winner = forward;
    if (forward.answer().isEmpty() && forward.meter.spent() <= budget) {
      AtomicLong finishLine = new AtomicLong(budget);
      Sidekick<Lane> sidekick = new Sidekick<>(() -> runLane(backwardSource, finishLine));
      try {
        runLane(() -> forward, finishLine);
        Lane backward = sidekick.join();
        winner = finish(backward) < finish(forward) ? backward : forward;
      } finally {
        sidekick.abandon();
      }
    }
    // What the loser spent depends on timing, so it is not counted.
    meter.count(winner.meter.spent());
    return winner.answer().orElseGet(Inclusion.Unknown::new);
  }

  private static Lane runLane(Supplier<Lane> source, AtomicLong finishLine) {
    long finish = -1;
    try {
      Lane lane = source.get();
      lane.runTo(finishLine::get);
      finish = finish(lane);
      return lane;
    } finally {
      finishLine.accumulateAndGet(finish, Math::min);
    }
  }

  private static long finish(Lane lane) {
    return lane.answer().isPresent() ? lane.meter.spent() : Long.MAX_VALUE;
  }
}
