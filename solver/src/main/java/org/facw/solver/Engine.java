package org.facw.solver;

/** A way to establish the degree. The two share no search code. */
public enum Engine {
  EXACT,
  Z3
}
