package org.facw.checker.internal.result;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.facw.model.Automaton;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.WordAutomaton;

/**
 * An automaton whose letters fire each word's rule as far as they fit that word. It has no table,
 * so following one string through a huge model costs no more than the states on the way.
 */
public final class Fitted implements Automaton<String> {
  private final WordAutomaton automaton;
  private final Function<String, FuzzySet> meaning;
  private final Map<String, FuzzySet> fits = new HashMap<>();

  private Fitted(WordAutomaton automaton, Function<String, FuzzySet> meaning) {
    this.automaton = automaton;
    this.meaning = meaning;
  }

  /** The generalized extension on the automaton's own words. */
  public static Fitted extended(WordAutomaton automaton) {
    return new Fitted(automaton, automaton.vocabulary()::meaning);
  }

  /** The retraction. */
  public static Fitted overValues(WordAutomaton automaton) {
    return new Fitted(automaton, FuzzySet::crisp);
  }

  @Override
  public Frame frame() {
    return automaton.frame();
  }

  @Override
  public FuzzySet next(String state, String letter) {
    return FuzzySet.union(
        automaton.transitions().from(state).keySet(), word -> implied(state, letter, word));
  }

  /** What one word's rule adds to the letter's transition. */
  FuzzySet implied(String state, String letter, String word) {
    FuzzySet fit =
        fits.computeIfAbsent(letter, x -> automaton.vocabulary().describe(meaning.apply(x)));
    return automaton.next(state, word).scale(fit.grade(word));
  }
}
