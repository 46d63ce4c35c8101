package org.facw.properties.proofs;

/**
 * The size at which Z3 answers.
 *
 * @param length the longest string considered; 0 for a statement about transitions alone
 */
public record Scale(int states, int words, int symbols, int length) {
  /** As the theory page shows it. */
  @Override
  public String toString() {
    return states + ", " + words + ", " + symbols + (length == 0 ? "" : "; " + length);
  }

  String inWords() {
    return "states: %d, words: %d, symbols: %d%s"
        .formatted(
            states, words, symbols, length == 0 ? "" : ", strings of length up to " + length);
  }
}
