package org.facw.solver;

/** What cut a search short. */
public enum Limit {
  TIME,
  MEMORY,
  INTERRUPT
}
