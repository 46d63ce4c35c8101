package org.facw.solver;

import org.facw.model.AutomatonBuilder;
import org.facw.model.FuzzySet;
import org.facw.model.WordAutomaton;

/** Small automata for the tests of Z3 and of repair. */
public final class SampleAutomata {
  private SampleAutomata() {}

  public static WordAutomaton gasCooker() {
    return WordAutomaton.builder()
        .states("low", "warm", "high")
        .initial("low")
        .finals(FuzzySet.of("low", 0.1).with("warm", 1).with("high", 0.1))
        .symbols("1", "2", "3", "4", "5")
        .word("small", FuzzySet.of("1", 1).with("2", 0.5).with("3", 0.1))
        .word("medium", FuzzySet.of("2", 0.2).with("3", 1).with("4", 0.2))
        .word("large", FuzzySet.of("3", 0.1).with("4", 0.5).with("5", 1))
        .rule("low", "small", "low")
        .rule("low", "medium", FuzzySet.of("warm", 0.9))
        .rule("low", "large", FuzzySet.of("warm", 0.3).with("high", 0.7))
        .rule("warm", "small", FuzzySet.of("low", 0.9))
        .rule("warm", "medium", "warm")
        .rule("warm", "large", FuzzySet.of("high", 0.9))
        .rule("high", "small", FuzzySet.of("low", 0.7).with("warm", 0.3))
        .rule("high", "medium", FuzzySet.of("warm", 0.9))
        .rule("high", "large", "high")
        .overWords();
  }

  /** The words {@code a} and {@code b}, which overlap to 0.3. */
  static AutomatonBuilder twoWords() {
    return WordAutomaton.builder()
        .symbols("1", "2", "3")
        .word("a", FuzzySet.of("1", 1).with("2", 0.3))
        .word("b", FuzzySet.of("2", 0.5).with("3", 1));
  }

  /** Accepts so many times {@code a} and nothing else, so no shorter string drifts. */
  static WordAutomaton lateDrift(int length) {
    AutomatonBuilder builder = twoWords().states("q0").initial("q0");
    for (int state = 1; state <= length; state++) {
      builder.states("q" + state).rule("q" + (state - 1), "a", "q" + state);
    }
    return builder.finals(FuzzySet.crisp("q" + length)).overWords();
  }
}
