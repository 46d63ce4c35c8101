package org.facw.solver;

/** Which engines to ask. */
public enum EngineChoice {
  /** Both on models of hand-written size, and the exact one alone above that. */
  AUTO,
  EXACT,
  Z3
}
