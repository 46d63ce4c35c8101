package org.facw.solver;

/** What is known about an automaton's consistency. */
public enum Verdict {
  /** Proposition 3's conditions hold, so no transition drifts. */
  PRESERVING,
  /** Transitions drift, yet the degree is proved to be zero. */
  CONSISTENT,
  /** Some string drifts. */
  INCONSISTENT,
  /** No drift was found, and none was ruled out. */
  UNDECIDED
}
