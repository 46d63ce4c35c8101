package org.facw.model;

import java.util.List;

/** The paper's example, and short ways to write grades and sets. */
final class Fixtures {
  /**
   * Example 1. The paper's text fixes the words, the final states and the rules of q0. Those of q1
   * and q2 are this project's completion, which agrees with every printed number.
   */
  static final WordAutomaton COOKER =
      WordAutomaton.builder()
          .states("q0", "q1", "q2")
          .initial("q0")
          .finals(set("0.1/q0 + 1/q1 + 0.1/q2"))
          .symbols("1", "2", "3", "4", "5")
          .word("S", set("1/1 + 0.5/2 + 0.1/3"))
          .word("M", set("0.2/2 + 1/3 + 0.2/4"))
          .word("L", set("0.1/3 + 0.5/4 + 1/5"))
          .rule("q0", "S", "q0")
          .rule("q0", "M", set("0.9/q1"))
          .rule("q0", "L", set("0.3/q1 + 0.7/q2"))
          .rule("q1", "S", set("0.9/q0"))
          .rule("q1", "M", "q1")
          .rule("q1", "L", set("0.9/q2"))
          .rule("q2", "S", set("0.7/q0 + 0.3/q1"))
          .rule("q2", "M", set("0.9/q1"))
          .rule("q2", "L", "q2")
          .overWords();

  /** On 1 it goes from off to on, and on 2 back. */
  static final ValueAutomaton SWITCH =
      ValueAutomaton.builder()
          .states("off", "on")
          .initial("off")
          .finals(set("0.8/on"))
          .symbols("1", "2")
          .rule("off", "1", set("0.2/off + 0.9/on"))
          .rule("on", "2", "off")
          .overValues();

  private Fixtures() {}

  static Grade grade(double value) {
    return Grade.of(value);
  }

  /** Reads Zadeh's notation. */
  static FuzzySet set(String terms) {
    FuzzySet.Builder set = FuzzySet.builder();
    for (String term : terms.split(" \\+ ")) {
      String[] parts = term.split("/");
      set.add(parts[1], Grade.of(parts[0]));
    }
    return set.build();
  }

  static List<String> string(String letters) {
    return letters.isEmpty() ? List.of() : List.of(letters.split(" "));
  }
}
