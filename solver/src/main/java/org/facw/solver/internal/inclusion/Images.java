package org.facw.solver.internal.inclusion;

import java.util.Arrays;
import org.facw.solver.internal.support.Ints;

/** An automaton laid out for stepping whole sets of states. */
final class Images {
  private static final long LARGEST_TABLE = 1 << 24;

  final Nfa nfa;
  final Bits finals;

  /** The target of each arc, as a chunk. */
  private final long[] chunks;

  /** Where state p's arcs on letter a start, at {@code p * letters + a}; empty if too large. */
  private final int[] table;

  Images(Nfa nfa) {
    this.nfa = nfa;
    finals = Bits.of(nfa.states, nfa.finals);
    chunks = new long[nfa.arcs()];
    for (int arc = 0; arc < chunks.length; arc++) {
      chunks[arc] = Bits.chunk(nfa.target[arc]);
    }
    long cells = (long) nfa.states * nfa.letters;
    table = new int[cells <= Math.min(LARGEST_TABLE, 32 * nfa.size()) ? (int) cells + 1 : 0];
    if (table.length > 0) {
      int cell = 0;
      for (int state = 0; state < nfa.states; state++) {
        for (int arc = nfa.firstArc[state]; arc < nfa.firstArc[state + 1]; arc++) {
          while (cell <= state * nfa.letters + nfa.letter[arc]) {
            table[cell++] = arc;
          }
        }
      }
      Arrays.fill(table, cell, table.length, nfa.arcs());
    }
  }

  /** Replaces the target's content by the states' successors, and returns the work done. */
  int step(Ints states, int letter, Bits into) {
    into.clear();
    int work = states.size();
    for (int at = 0; at < states.size(); at++) {
      int end = start(states.get(at), letter + 1);
      for (int arc = start(states.get(at), letter); arc < end; arc++) {
        into.addChunk(chunks[arc]);
        work++;
      }
    }
    return work;
  }

  private int start(int state, int letter) {
    return table.length > 0 ? table[state * nfa.letters + letter] : nfa.firstArcOn(state, letter);
  }

  /** Replaces the target's content by the letters on which one of the states has an arc. */
  void lettersOf(Ints states, Bits into) {
    into.clear();
    int found = 0;
    for (int at = 0; at < states.size() && found < nfa.letters; at++) {
      for (int arc = nfa.firstArc[states.get(at)]; arc < nfa.firstArc[states.get(at) + 1]; arc++) {
        if (!into.contains(nfa.letter[arc])) {
          into.add(nfa.letter[arc]);
          found++;
        }
      }
    }
  }
}
