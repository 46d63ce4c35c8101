package org.facw.solver;

import org.facw.model.Grade;
import org.facw.model.WordAutomaton;

/** One grade that a repair changes. */
public record Edit(Place place, Grade before, Grade after) {
  /** Where a grade stands in an automaton. */
  public sealed interface Place {
    Grade gradeIn(WordAutomaton automaton);
  }

  /** δ(from, word)(to). */
  public record InRule(String from, String word, String to) implements Place {
    @Override
    public Grade gradeIn(WordAutomaton automaton) {
      return automaton.next(from, word).grade(to);
    }
  }

  /** How far a symbol belongs to a word. */
  public record InWord(String word, String symbol) implements Place {
    @Override
    public Grade gradeIn(WordAutomaton automaton) {
      return automaton.vocabulary().meaning(word).grade(symbol);
    }
  }

  public Grade size() {
    return before.distance(after);
  }
}
