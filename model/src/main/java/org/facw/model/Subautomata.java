package org.facw.model;

import java.util.Collection;
import java.util.Set;

/**
 * The subautomaton relation (Section VI). The paper is loose about arcs that leave the subset; they
 * are dropped here, as the images of homomorphisms need.
 */
public final class Subautomata {
  private Subautomata() {}

  /**
   * Whether the smaller automaton has some of the bigger one's states, the start among them, final
   * grades that are no larger, and on these letters the same transitions among its states.
   */
  public static <X> boolean isSubautomaton(
      Automaton<X> smaller, Automaton<X> bigger, Collection<X> letters) {
    Set<String> kept = Set.copyOf(smaller.states());
    FuzzySet start = bigger.frame().initial();
    return Set.copyOf(bigger.states()).containsAll(kept)
        && smaller.frame().initial().equals(start.restrictedTo(kept))
        && smaller.frame().initial().isEmpty() == start.isEmpty()
        && smaller.frame().finals().isSubsetOf(bigger.frame().finals())
        && kept.stream()
            .allMatch(
                state ->
                    letters.stream()
                        .allMatch(
                            letter ->
                                smaller
                                    .next(state, letter)
                                    .equals(bigger.next(state, letter).restrictedTo(kept))));
  }
}
