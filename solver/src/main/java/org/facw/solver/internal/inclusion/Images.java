package org.facw.solver.internal.inclusion;

import java.util.Arrays;
import org.facw.solver.internal.support.Ints;
import org.jspecify.annotations.Nullable;

/** An automaton laid out for stepping whole sets of states. For one thread only. */
final class Images {
  private static final long LARGEST_TABLE = 1 << 24;

  final Nfa nfa;
  final Bits finals;

  /** The target of each arc, as a chunk. */
  private final long[] chunks;

  /** Where state p's arcs on letter a start, at {@code p * letters + a}; empty if too large. */
  private final int[] table;

  /** The images of full chunks, which large sets mostly consist of, by chunk and letter. */
  private final long[] @Nullable [] ofFullChunk;

  Images(Nfa nfa) {
    this.nfa = nfa;
    finals = Bits.of(nfa.states, nfa.finals);
    chunks = new long[nfa.arcs()];
    for (int arc = 0; arc < chunks.length; arc++) {
      chunks[arc] = Bits.chunk(nfa.target[arc]);
    }
    long cells = (long) nfa.states * nfa.letters;
    table = new int[cells <= Math.min(LARGEST_TABLE, 32 * nfa.size()) ? (int) cells + 1 : 0];
    ofFullChunk = new long[table.length / Bits.WIDTH][];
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

  /** Adds one state's successors, and returns how many there are. */
  private int addSuccessors(int state, int letter, Bits into) {
    int start = start(state, letter);
    int end = start(state, letter + 1);
    for (int arc = start; arc < end; arc++) {
      into.addChunk(chunks[arc]);
    }
    return end - start;
  }

  private int start(int state, int letter) {
    return table.length > 0 ? table[state * nfa.letters + letter] : nfa.firstArcOn(state, letter);
  }

  private long[] imageOfFullChunk(int index, int letter) {
    long[] image = ofFullChunk[index * nfa.letters + letter];
    if (image == null) {
      Bits successors = new Bits(nfa.states);
      for (int state = index * Bits.WIDTH; state < (index + 1) * Bits.WIDTH; state++) {
        addSuccessors(state, letter, successors);
      }
      long[] written = new long[successors.capacityInChunks()];
      image = Arrays.copyOf(written, successors.write(written, 0));
      ofFullChunk[index * nfa.letters + letter] = image;
    }
    return image;
  }

  /** A set of states, taken apart once to be stepped on many letters. */
  final class Source {
    private final long[] written = new long[finals.capacityInChunks()];
    private final Ints fullChunks = new Ints();
    private final Ints others = new Ints();

    void set(Bits states) {
      fullChunks.clear();
      others.clear();
      int length = states.write(written, 0);
      for (int at = 0; at < length; at++) {
        if ((~written[at] & Bits.MEMBERS) == 0 && table.length > 0) {
          fullChunks.add(Bits.index(written[at]));
        } else {
          Bits.list(written[at], others);
        }
      }
    }

    /** Replaces the target's content by the successors, and returns the work done. */
    int step(int letter, Bits into) {
      into.clear();
      int work = 2 * others.size();
      for (int at = 0; at < others.size(); at++) {
        work += addSuccessors(others.get(at), letter, into);
      }
      for (int at = 0; at < fullChunks.size(); at++) {
        long[] image = imageOfFullChunk(fullChunks.get(at), letter);
        for (long chunk : image) {
          into.addChunk(chunk);
        }
        work += 4 + image.length;
      }
      return work;
    }

    /** Replaces the target's content by the letters on which one of the states has an arc. */
    void letters(Bits into) {
      into.clear();
      int missing = nfa.letters;
      for (int at = 0; at < others.size() && missing > 0; at++) {
        missing -= addLetters(others.get(at), 1, into);
      }
      for (int at = 0; at < fullChunks.size() && missing > 0; at++) {
        missing -= addLetters(fullChunks.get(at) * Bits.WIDTH, Bits.WIDTH, into);
      }
    }

    private int addLetters(int firstState, int states, Bits into) {
      int added = 0;
      for (int arc = nfa.firstArc[firstState]; arc < nfa.firstArc[firstState + states]; arc++) {
        if (!into.contains(nfa.letter[arc])) {
          into.add(nfa.letter[arc]);
          added++;
        }
      }
      return added;
    }
  }
}
