package org.facw.model;

import java.util.List;
import java.util.Optional;

/**
 * An automaton together with what its author demands of it: the content of one model file.
 *
 * @param description free text, or empty
 * @param maxDegree the independence degree that the model is allowed, if it states one
 */
public record Model(
    String name,
    String description,
    FiniteAutomaton automaton,
    Optional<Grade> maxDegree,
    List<Requirement> requirements) {
  public Model {
    requirements = List.copyOf(requirements);
  }

  /** A model that demands nothing. */
  public static Model of(String name, FiniteAutomaton automaton) {
    return new Model(name, "", automaton, Optional.empty(), List.of());
  }

  public Model withAutomaton(FiniteAutomaton other) {
    return new Model(name, description, other, maxDegree, requirements);
  }
}
