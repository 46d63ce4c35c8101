package org.facw.solver;

import java.util.List;
import java.util.Optional;

/**
 * The answer to the main question: how far does an automaton drift from its design?
 *
 * @param degree the independence degree; its witness's first grade is designed, its second extended
 * @param engines those that established the bounds
 * @param note why an engine that was due to answer did not, as a sentence for the user
 */
public record Consistency(
    Distance degree, Violations violations, List<Engine> engines, Optional<String> note) {
  public Consistency {
    engines = List.copyOf(engines);
  }

  public Verdict verdict() {
    if (!degree.bounds().lower().isZero()) {
      return Verdict.INCONSISTENT;
    }
    if (violations.areRuledOut()) {
      return Verdict.PRESERVING;
    }
    return degree.bounds().isExact() ? Verdict.CONSISTENT : Verdict.UNDECIDED;
  }
}
