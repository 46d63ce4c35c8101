package org.facw.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds an automaton by hand. Names may be used before they are declared; the last call checks
 * them all.
 *
 * <pre>{@code
 * WordAutomaton heater = WordAutomaton.builder()
 *     .states("off", "on").initial("off").finals(FuzzySet.crisp("on"))
 *     .symbols("10", "15", "20")
 *     .word("cold", FuzzySet.of("10", 1).with("15", 0.3))
 *     .word("warm", FuzzySet.of("15", 0.4).with("20", 1))
 *     .rule("off", "cold", "on")
 *     .rule("on", "warm", FuzzySet.of("off", 0.9).with("on", 0.1))
 *     .overWords();
 * }</pre>
 */
public final class AutomatonBuilder {
  private final List<String> states = new ArrayList<>();
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, FuzzySet> words = new LinkedHashMap<>();
  private final Transitions.Builder transitions = Transitions.builder();
  private FuzzySet initial = FuzzySet.EMPTY;
  private FuzzySet finals = FuzzySet.EMPTY;

  AutomatonBuilder() {}

  public AutomatonBuilder states(String... names) {
    states.addAll(List.of(names));
    return this;
  }

  public AutomatonBuilder symbols(String... names) {
    symbols.addAll(List.of(names));
    return this;
  }

  public AutomatonBuilder initial(String state) {
    return initial(FuzzySet.crisp(state));
  }

  public AutomatonBuilder initial(FuzzySet start) {
    initial = start;
    return this;
  }

  public AutomatonBuilder finals(FuzzySet finalStates) {
    finals = finalStates;
    return this;
  }

  public AutomatonBuilder word(String name, FuzzySet meaning) {
    if (words.putIfAbsent(name, meaning) != null) {
      throw new IllegalArgumentException("the word \"" + name + "\" is declared twice");
    }
    return this;
  }

  /** A rule that leads to one state, fully. */
  public AutomatonBuilder rule(String state, String letter, String target) {
    return rule(state, letter, FuzzySet.crisp(target));
  }

  public AutomatonBuilder rule(String state, String letter, FuzzySet targets) {
    transitions.add(state, letter, targets);
    return this;
  }

  public WordAutomaton overWords() {
    return new WordAutomaton(
        new Frame(states, initial, finals), new Vocabulary(symbols, words), transitions.build());
  }

  public ValueAutomaton overValues() {
    if (!words.isEmpty()) {
      throw new IllegalArgumentException("an automaton over values has no words");
    }
    return new ValueAutomaton(new Frame(states, initial, finals), symbols, transitions.build());
  }
}
