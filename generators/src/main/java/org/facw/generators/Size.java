package org.facw.generators;

/**
 * The most states, words and symbols that a generated automaton has. It has at least one of each.
 */
public record Size(int states, int words, int symbols) {
  /** Small enough for {@code BruteForce} and {@code Enumeration} to take about a millisecond. */
  public static final Size SMALL = new Size(4, 3, 3);

  public Size {
    if (states < 1 || words < 1 || symbols < 1) {
      throw new IllegalArgumentException("a size needs at least one state, word and symbol");
    }
  }
}
