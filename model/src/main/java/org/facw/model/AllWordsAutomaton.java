package org.facw.model;

import java.util.Set;
import java.util.function.BiFunction;

/**
 * An automaton over all words (FACAW): any fuzzy set of symbols is a letter, so δ is a function and
 * has no table.
 */
public final class AllWordsAutomaton implements Automaton<FuzzySet> {
  private final Frame frame;
  private final BiFunction<String, FuzzySet, FuzzySet> next;

  /** An automaton whose {@code next} maps a state and a word to a fuzzy set of states. */
  public AllWordsAutomaton(Frame frame, BiFunction<String, FuzzySet, FuzzySet> next) {
    this.frame = frame;
    this.next = next;
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public FuzzySet next(String state, FuzzySet word) {
    return next.apply(state, word);
  }

  /** The table of this automaton on some named words. */
  public WordAutomaton on(Vocabulary vocabulary) {
    return new WordAutomaton(
        frame,
        vocabulary,
        Transitions.tabulate(
            states(), vocabulary.words(), (state, word) -> next(state, vocabulary.meaning(word))));
  }

  /** The subautomaton on some states, with their final grades as they are. */
  public AllWordsAutomaton restrictedTo(Set<String> states) {
    Set<String> kept = Set.copyOf(states);
    return new AllWordsAutomaton(
        frame.restrictedTo(kept), (state, word) -> next(state, word).restrictedTo(kept));
  }
}
