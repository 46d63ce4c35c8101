package org.facw.model;

import java.util.List;

/** The three ways in which an automaton over words grades strings. */
public enum Reading {
  /** L: words fire their own rules only. */
  DESIGNED,
  /** L↑: words also fire the rules of the words that they overlap. */
  EXTENDED,
  /** L↓: the inputs are symbols. */
  VALUES;

  /** The automaton whose plain language is this reading of the given one. */
  public FiniteAutomaton of(FiniteAutomaton automaton) {
    if (!(automaton instanceof WordAutomaton words)) {
      return automaton;
    }
    return switch (this) {
      case DESIGNED -> words;
      case EXTENDED -> words.extend().on(words.vocabulary());
      case VALUES -> words.retract();
    };
  }

  /** δ(p, x) under this reading, with no table built. */
  public FuzzySet next(FiniteAutomaton automaton, String state, String letter) {
    if (this == DESIGNED || !(automaton instanceof WordAutomaton words)) {
      return automaton.next(state, letter);
    }
    FuzzySet input =
        this == EXTENDED
            ? words.vocabulary().meanings().getOrDefault(letter, FuzzySet.EMPTY)
            : FuzzySet.crisp(letter);
    return words.extend().next(state, input);
  }

  /** The distribution that a string leads to under this reading. */
  public FuzzySet run(FiniteAutomaton automaton, List<String> string) {
    FuzzySet distribution = automaton.frame().initial();
    for (String letter : string) {
      distribution = distribution.compose(state -> next(automaton, state, letter));
    }
    return distribution;
  }
}
