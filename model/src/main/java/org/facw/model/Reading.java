package org.facw.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

  /** The distribution that a string leads to under this reading, with no table built. */
  public FuzzySet run(FiniteAutomaton automaton, List<String> string) {
    FuzzySet start = automaton.frame().initial();
    if (this == DESIGNED || !(automaton instanceof WordAutomaton words)) {
      return automaton.run(start, string);
    }
    Map<String, FuzzySet> meanings = words.vocabulary().meanings();
    Function<String, FuzzySet> input =
        this == EXTENDED ? word -> meanings.getOrDefault(word, FuzzySet.EMPTY) : FuzzySet::crisp;
    return words.extend().run(start, string.stream().map(input).toList());
  }
}
