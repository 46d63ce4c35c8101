package org.facw.solver.internal.exact;

import org.facw.solver.internal.inclusion.Letters;

/** A string with its grades, in billionths, in the first and the second automaton. */
record Gap(Letters string, int first, int second, boolean shortest) {
  Gap provedShortest() {
    return new Gap(string, first, second, true);
  }
}
