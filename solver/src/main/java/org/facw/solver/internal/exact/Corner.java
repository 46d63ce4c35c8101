package org.facw.solver.internal.exact;

/**
 * One inclusion of cuts: every string that the upper automaton grades at least {@code above} gets
 * at least {@code floor} from the lower one. Both are in billionths, and positive.
 */
record Corner(int above, int floor) {}
