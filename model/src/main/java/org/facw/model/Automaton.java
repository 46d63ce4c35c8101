package org.facw.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A max-min fuzzy automaton (Definitions 1 and 2).
 *
 * @param <X> the letters: names, or for an automaton over all words any fuzzy set of symbols
 */
public interface Automaton<X> {
  Frame frame();

  /** δ(p, x): the fuzzy set of states that the letter leads to. */
  FuzzySet next(String state, X letter);

  default List<String> states() {
    return frame().states();
  }

  /** One step: v'(q) = ∨p v(p) ∧ δ(p, x)(q). */
  default FuzzySet step(FuzzySet distribution, X letter) {
    return distribution.compose(state -> next(state, letter));
  }

  /** The distribution that a string leads to. */
  default FuzzySet run(FuzzySet from, Iterable<X> string) {
    FuzzySet distribution = from;
    for (X letter : string) {
      distribution = step(distribution, letter);
    }
    return distribution;
  }

  /** The distribution before the first letter and after each one. */
  default List<FuzzySet> trace(Iterable<X> string) {
    List<FuzzySet> trace = new ArrayList<>(List.of(frame().initial()));
    for (X letter : string) {
      trace.add(step(trace.get(trace.size() - 1), letter));
    }
    return List.copyOf(trace);
  }

  /** How far a distribution is final. */
  default Grade acceptance(FuzzySet distribution) {
    return distribution.overlap(frame().finals());
  }

  /** L(x1…xn): how far the string is accepted. */
  default Grade grade(Iterable<X> string) {
    return acceptance(run(frame().initial(), string));
  }
}
