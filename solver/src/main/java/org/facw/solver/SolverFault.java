package org.facw.solver;

/**
 * A fault in facw itself: two engines disagree, or the reference rejects an engine's answer. The
 * message holds both answers.
 */
public final class SolverFault extends RuntimeException {
  public SolverFault(String message) {
    super(message);
  }
}
