package org.facw.solver.internal.exact;

import org.facw.solver.internal.inclusion.Nfa;

/**
 * One inclusion of cuts: every string that a staircase's upper table grades at least {@code above}
 * gets at least {@code floor} from its lower one. Both are in billionths, and positive.
 */
record Corner(Staircase staircase, int above, int floor) {
  Nfa smaller() {
    return staircase.upper.cut(above);
  }

  Nfa bigger() {
    return staircase.lower.cut(floor);
  }
}
