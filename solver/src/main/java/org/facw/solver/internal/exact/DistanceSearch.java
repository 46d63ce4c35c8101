package org.facw.solver.internal.exact;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.facw.model.Grade;
import org.facw.solver.Bounds;
import org.facw.solver.internal.inclusion.Inclusion;
import org.facw.solver.internal.inclusion.Inclusions;
import org.facw.solver.internal.inclusion.Letters;
import org.facw.solver.internal.support.Meter;

/**
 * Closes in on the largest gap from both sides: witnesses raise the lower bound, and proved corners
 * lower the upper one. It works in rounds of growing budget, so that one hard corner never starves
 * the others, and the bounds are worth having whenever a limit ends it.
 */
final class DistanceSearch {
  private static final long FIRST_BUDGET = 1 << 20;
  private static final int GROWTH = 4;

  /** Hears of each proved corner. */
  interface Proofs {
    void accept(Staircase staircase, Corner corner, Inclusion.Holds proof);
  }

  private final Question question;
  private final Meter meter;
  private final Consumer<Bounds> progress;
  private final Proofs proofs;
  private final List<Staircase> staircases;
  private final Set<List<Object>> tooHardThisRound = new HashSet<>();
  private Gap best = new Gap(new Letters(new int[0]), 0, 0, true);
  private long budget;

  DistanceSearch(Question question, Meter meter, Consumer<Bounds> progress, Proofs proofs) {
    this.question = question;
    this.meter = meter;
    this.progress = progress;
    this.proofs = proofs;
    staircases = question.staircases(meter);
  }

  Gap best() {
    return best;
  }

  Bounds bounds() {
    return new Bounds(new Grade(lower()), new Grade(upper()));
  }

  private int lower() {
    return question.measure(best);
  }

  private int upper() {
    return staircases.stream().mapToInt(Staircase::bound).max().orElseThrow();
  }

  /** Returns when the bounds meet. */
  void run() {
    best = ShortStrings.widestGap(question, upper(), 20_000 + question.size() / 4, meter);
    progress.accept(bounds());
    budget = FIRST_BUDGET + 64 * question.size();
    while (lower() < upper()) {
      if (openCorners(lower()).equals(openCorners(upper() - 1))
          && openCorners(lower()).size() == 1) {
        // Nothing else is left to try, so a restart would only waste work.
        budget = Long.MAX_VALUE / GROWTH;
      }
      tooHardThisRound.clear();
      staircases.forEach(this::proveLowerBound);
      tightenUpperBound();
      budget *= GROWTH;
    }
  }

  private List<Corner> openCorners(int rise) {
    return staircases.stream().flatMap(staircase -> staircase.cornersFor(rise).stream()).toList();
  }

  /** Tries the corners that would prove the lower bound, passing over more after each hard one. */
  private void proveLowerBound(Staircase staircase) {
    List<Corner> corners = staircase.cornersFor(lower());
    int passedOver = 0;
    int merged = 1;
    for (int at = 0; at < corners.size(); ) {
      // Learned models have thousands of corners, and one proof often serves a long run of them.
      int last = Math.min(at + Math.max(1, merged / 4), corners.size()) - 1;
      int before = lower();
      boolean proved =
          ask(staircase, new Corner(corners.get(last).above(), corners.get(at).floor()));
      if (lower() > before) {
        corners = staircase.cornersFor(lower());
        at = 0;
      } else if (proved) {
        at = last + 1;
      } else if (last == at) {
        at += 1 + passedOver;
        passedOver = 2 * passedOver + 1;
      }
      merged = proved ? Math.min(2 * merged, corners.size()) : Math.max(1, merged / 8);
    }
  }

  /** Easier corners still lower the upper bound, and are where the widest gaps show first. */
  private void tightenUpperBound() {
    for (int step = 1; lower() < upper(); ) {
      int before = upper();
      int goal = Math.max(lower(), before - step);
      for (Staircase staircase : staircases) {
        if (!staircase.cornersFor(goal).stream().allMatch(corner -> ask(staircase, corner))) {
          return;
        }
      }
      step = 2 * (before - upper());
    }
  }

  /** Whether the corner was proved. A string that refutes it may raise the lower bound. */
  private boolean ask(Staircase staircase, Corner corner) {
    if (tooHardThisRound.contains(List.of(staircase, corner))) {
      return false;
    }
    meter.spend(question.size());
    Inclusion answer =
        Inclusions.decide(
            staircase.upper.cut(corner.above()),
            staircase.lower.cut(corner.floor()),
            budget,
            meter);
    if (answer instanceof Inclusion.Holds holds) {
      proofs.accept(staircase, corner, holds);
      staircase.record(corner);
    } else if (answer instanceof Inclusion.Fails fails) {
      Gap gap = question.evaluate(fails.witness(), meter);
      best = question.measure(gap) > lower() ? gap : best;
    } else {
      tooHardThisRound.add(List.of(staircase, corner));
    }
    progress.accept(bounds());
    return answer instanceof Inclusion.Holds;
  }

  /** Looks, breadth first, for a shorter string with as wide a gap. */
  void shorten(long allowedWork) {
    long start = meter.spent();
    boolean proved = true;
    for (Staircase staircase : best.shortest() ? List.<Staircase>of() : staircases) {
      for (Corner corner : staircase.cornersFor(lower() - 1)) {
        long left = allowedWork - (meter.spent() - start);
        if (left <= 0) {
          return;
        }
        meter.spend(question.size());
        Inclusion answer =
            Inclusions.shortestWitness(
                staircase.upper.cut(corner.above()),
                staircase.lower.cut(corner.floor()),
                best.string().length() - 1,
                left,
                meter);
        if (answer instanceof Inclusion.Fails fails) {
          best = question.evaluate(fails.witness(), meter);
        }
        proved &= !(answer instanceof Inclusion.Unknown);
      }
    }
    best = proved ? best.provedShortest() : best;
  }
}
