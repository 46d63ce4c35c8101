package org.facw.checker.internal.result;

import java.util.Optional;
import org.facw.model.Requirement;
import org.facw.solver.RequirementAnswer;

/**
 * A requirement and its answer.
 *
 * @param place where the requirement was written
 * @param cause for a broken one, the rule that takes the witness out of bounds, if one does
 */
public record RequirementResult(
    Requirement requirement, RequirementAnswer answer, Place place, Optional<Place> cause) {
  public Outcome outcome() {
    if (answer instanceof RequirementAnswer.Holds) {
      return Outcome.PASS;
    }
    return answer instanceof RequirementAnswer.Unknown ? Outcome.UNDECIDED : Outcome.FAIL;
  }
}
