package org.facw.solver;

import java.util.Optional;
import org.facw.model.Grade;
import org.facw.model.Requirement;

/** Something that a repair must respect. */
public sealed interface Demand {
  /** The rule of a state for one word, or all its rules, stay as they are. */
  record Lock(String state, Optional<String> word) implements Demand {}

  /** A requirement of the model holds. */
  record Required(Requirement requirement) implements Demand {}

  /** New grades are multiples of the step. */
  record Grid(Grade step) implements Demand {}

  /** Some string is accepted as designed. */
  record Acceptance() implements Demand {}

  /** A word keeps its grade wherever that is its largest. */
  record Peak(String word) implements Demand {}

  /** Each symbol that some word covers stays covered. */
  record Coverage() implements Demand {}
}
