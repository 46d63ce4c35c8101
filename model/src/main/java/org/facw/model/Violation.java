package org.facw.model;

import java.util.Comparator;

/**
 * A transition that the generalized extension changes, and the condition of Proposition 3 that it
 * breaks.
 */
public sealed interface Violation {
  /** Puts the largest change first. */
  Comparator<Violation> WORST_FIRST = Comparator.comparing(Violation::change).reversed();

  String from();

  String word();

  String to();

  /** δ(from, word)(to). */
  Grade designed();

  /** δ↑(from, word)(to). */
  Grade extended();

  /** The number of the broken condition: 1 or 2. */
  int condition();

  default Grade change() {
    return extended().distance(designed());
  }

  /** Condition 1: the word never reaches the rule's grade, so the grade falls. */
  record Capped(String from, String word, String to, Grade designed, Grade extended)
      implements Violation {
    @Override
    public int condition() {
      return 1;
    }
  }

  /**
   * Condition 2: the word also fires the stronger rule of another word, so the grade rises.
   *
   * @param by the first word whose rule lifts the grade furthest
   * @param symbol the first symbol at which the two words overlap most
   */
  record Leak(
      String from, String word, String to, Grade designed, Grade extended, String by, String symbol)
      implements Violation {
    @Override
    public int condition() {
      return 2;
    }
  }
}
