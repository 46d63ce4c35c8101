package org.facw.solver.internal.repair;

import java.util.List;
import java.util.Set;
import org.facw.model.Grade;
import org.facw.model.Requirement;
import org.facw.solver.Edit;

/** Why a candidate is no repair. */
sealed interface Flaw {
  /** A transition breaks Proposition 3. */
  record Transition(Edit.InRule place, int designed, int extended) implements Flaw {}

  /** A string drifts too far. */
  record Drift(List<String> string, int designed, int extended) implements Flaw {}

  /** A string's grade is outside a requirement's bounds. */
  record Unmet(Requirement requirement, List<String> string, Grade grade) implements Flaw {}

  /** A requirement matches no string, which no edit can change. */
  record Vacuous() implements Flaw {}

  /** Only these states can be reached, and none of them is final. */
  record Trapped(Set<String> reachable) implements Flaw {}

  /** No word covers this symbol any more. */
  record Uncovered(String symbol) implements Flaw {}
}
