package org.facw.solver.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.facw.model.Grade;
import org.facw.solver.internal.support.Meter;

/**
 * What is proved about how far one language rises over another: for each grade of the upper
 * automaton, a floor under the lower one. The floors rise with the grade, hence the name.
 */
final class Staircase {
  private static final int ONE = Grade.ONE.billionths();

  final Table upper;
  final Table lower;

  /** Whether the upper table is the question's first. */
  final boolean firstIsUpper;

  private final Levels upperLevels;
  private final Levels lowerLevels;
  private final int[] floors;

  Staircase(Table upper, Table lower, boolean firstIsUpper, Meter meter) {
    this.firstIsUpper = firstIsUpper;
    this.upper = upper;
    this.lower = lower;
    upperLevels = upper.levels();
    lowerLevels = lower.levels();
    floors = upper.states == lower.states ? arcwiseFloors(meter) : new int[upperLevels.count()];
  }

  /**
   * The cheap bound. A path of the upper automaton is one of the lower too, so a string's lower
   * grade is at least the weakest lower grade among all entries that are strong enough in the
   * upper.
   */
  private int[] arcwiseFloors(Meter meter) {
    int[] weakest = new int[upperLevels.count()];
    Arrays.fill(weakest, ONE);
    Distribution row = new Distribution(lower.states);
    for (int state = 0; state < upper.states; state++) {
      note(weakest, upper.initial[state], lower.initial[state]);
      note(weakest, upper.finals[state], lower.finals[state]);
      int other = lower.firstArc[state];
      for (int arc = upper.firstArc[state]; arc < upper.firstArc[state + 1]; arc++) {
        if (arc == upper.firstArc[state] || upper.letter[arc] != upper.letter[arc - 1]) {
          row.clear();
          for (;
              other < lower.firstArc[state + 1] && lower.letter[other] <= upper.letter[arc];
              other++) {
            row.raise(
                lower.target[other],
                lower.letter[other] == upper.letter[arc] ? lower.grade[other] : 0);
          }
        }
        note(weakest, upper.grade[arc], row.grade(upper.target[arc]));
      }
      meter.spend(8L * (upper.firstArc[state + 1] - upper.firstArc[state]));
    }
    for (int rank = weakest.length - 2; rank >= 0; rank--) {
      weakest[rank] = Math.min(weakest[rank], weakest[rank + 1]);
    }
    return weakest;
  }

  private void note(int[] weakest, int upperGrade, int lowerGrade) {
    int rank = upperLevels.rankAtLeast(upperGrade);
    weakest[rank] = Math.min(weakest[rank], lowerGrade);
  }

  /** The largest rise that is not ruled out. */
  int bound() {
    int bound = 0;
    for (int rank = 1; rank < floors.length; rank++) {
      bound = Math.max(bound, upperLevels.get(rank) - floors[rank]);
    }
    return bound;
  }

  /** The corners still to prove before the rise is at most this much, highest first. */
  List<Corner> cornersFor(int rise) {
    List<Corner> corners = new ArrayList<>();
    for (int rank = 1; rank < floors.length; rank++) {
      int needed = upperLevels.get(rank) - rise;
      // A corner also serves the grades above its own, as far as its floor reaches.
      if (needed > floors[rank]
          && (corners.isEmpty() || needed > corners.get(corners.size() - 1).floor())) {
        int level = lowerLevels.rankAtLeast(needed);
        corners.add(
            new Corner(
                this,
                upperLevels.get(rank),
                level < lowerLevels.count() ? lowerLevels.get(level) : ONE));
      }
    }
    Collections.reverse(corners);
    return corners;
  }

  void record(Corner proved) {
    for (int rank = upperLevels.rankAtLeast(proved.above());
        rank < floors.length && floors[rank] < proved.floor();
        rank++) {
      floors[rank] = proved.floor();
    }
  }
}
