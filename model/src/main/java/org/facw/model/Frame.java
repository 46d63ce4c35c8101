package org.facw.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What an automaton has besides its letters and transitions.
 *
 * @param states distinct names, in the order in which they are shown
 * @param initial the start; the paper's single start state is a crisp singleton
 * @param finals the fuzzy set of final states
 */
public record Frame(List<String> states, FuzzySet initial, FuzzySet finals) {
  public Frame {
    states = Names.distinct("state", states);
    Set<String> declared = new HashSet<>(states);
    Names.requireDeclared("state", initial.support(), declared);
    Names.requireDeclared("state", finals.support(), declared);
  }

  public Frame withFinals(FuzzySet otherFinals) {
    return new Frame(states, initial, otherFinals);
  }

  /** This frame cut down to some of its states. */
  public Frame restrictedTo(Set<String> kept) {
    Names.requireDeclared("state", kept, new HashSet<>(states));
    return new Frame(
        states.stream().filter(kept::contains).toList(),
        initial.restrictedTo(kept),
        finals.restrictedTo(kept));
  }
}
