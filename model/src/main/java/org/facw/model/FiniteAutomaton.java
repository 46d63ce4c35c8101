package org.facw.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An automaton with finitely many named letters, and therefore a table. A letter that it lacks has
 * no rules.
 */
public sealed interface FiniteAutomaton extends Automaton<String>
    permits ValueAutomaton, WordAutomaton {
  /** The names of the symbols or of the words. */
  List<String> letters();

  Transitions transitions();

  /** An automaton with the same letters and other states and transitions. */
  FiniteAutomaton with(Frame frame, Transitions transitions);

  /** This automaton over words; one over values is read as one over singleton words (Section V). */
  WordAutomaton overWords();

  /** This automaton over values; one over words is retracted. */
  ValueAutomaton overValues();

  /** The subautomaton on some states, with their final grades as they are. */
  FiniteAutomaton restrictedTo(Set<String> states);

  @Override
  default FuzzySet next(String state, String letter) {
    return transitions().next(state, letter);
  }

  /** The states that some string leads to with a positive grade. */
  default Set<String> reachableStates() {
    Set<String> reached = new HashSet<>(frame().initial().support());
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (FuzzySet targets : transitions().from(open.remove()).values()) {
        for (String target : targets.support()) {
          if (reached.add(target)) {
            open.add(target);
          }
        }
      }
    }
    return Collections.unmodifiableSet(reached);
  }
}
