package org.facw.solver;

import java.util.List;
import org.facw.model.Grade;

/** Whether a requirement holds for every matching string, of any length. */
public sealed interface RequirementAnswer {
  /** A matching string and its grade. */
  record Graded(List<String> string, Grade grade) {
    public Graded {
      string = List.copyOf(string);
    }
  }

  /**
   * Proved.
   *
   * @param worst the matching string whose grade comes closest to a bound
   * @param worstIsExact false if a limit ended the search for a still closer one
   */
  record Holds(Graded worst, boolean worstIsExact) implements RequirementAnswer {}

  /**
   * Disproved.
   *
   * @param witness a string outside the bounds
   * @param shortest whether it is proved that no shorter string is outside the bounds
   * @param worst the matching string whose grade lies furthest outside
   * @param worstIsExact false if a limit ended the search for a still worse one
   */
  record Broken(Graded witness, boolean shortest, Graded worst, boolean worstIsExact)
      implements RequirementAnswer {}

  /** No string matches the pattern, so a pass would say nothing. */
  record Vacuous() implements RequirementAnswer {}

  /** Neither proved nor disproved. */
  record Unknown(Limit limit) implements RequirementAnswer {}
}
