package org.facw.solver.internal.inclusion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.facw.solver.internal.support.Ints;
import org.facw.solver.internal.support.Meter;

/** Finds a shortest string that two automata both accept, breadth first over pairs of states. */
public final class Intersection {
  private final Nfa left;
  private final Nfa right;
  private final BitSet[] seen;
  private final Ints leftState = new Ints();
  private final Ints rightState = new Ints();
  private final Ints parent = new Ints();
  private final Ints letter = new Ints();

  private Intersection(Nfa left, Nfa right) {
    this.left = left;
    this.right = right;
    seen = new BitSet[left.states];
    Arrays.setAll(seen, state -> new BitSet(0));
  }

  public static Optional<Letters> shortestCommonString(Nfa left, Nfa right, Meter meter) {
    return new Intersection(left, right).search(meter);
  }

  private Optional<Letters> search(Meter meter) {
    Bits leftFinals = Bits.of(left.states, left.finals);
    Bits rightFinals = Bits.of(right.states, right.finals);
    for (int p : left.initial) {
      for (int q : right.initial) {
        reach(p, q, -1, -1);
      }
    }
    for (int pair = 0; pair < parent.size(); pair++) {
      int p = leftState.get(pair);
      int q = rightState.get(pair);
      if (leftFinals.contains(p) && rightFinals.contains(q)) {
        return Optional.of(stringTo(pair));
      }
      for (int arc = left.firstArc[p]; arc < left.firstArc[p + 1]; arc++) {
        int start = right.firstArcOn(q, left.letter[arc]);
        int end = right.firstArcOn(q, left.letter[arc] + 1);
        for (int other = start; other < end; other++) {
          reach(left.target[arc], right.target[other], pair, left.letter[arc]);
        }
        meter.spend(8L + end - start);
      }
    }
    return Optional.empty();
  }

  private void reach(int p, int q, int from, int onLetter) {
    if (!seen[p].get(q)) {
      seen[p].set(q);
      leftState.add(p);
      rightState.add(q);
      parent.add(from);
      letter.add(onLetter);
    }
  }

  private Letters stringTo(int end) {
    Ints backwards = new Ints();
    for (int pair = end; parent.get(pair) >= 0; pair = parent.get(pair)) {
      backwards.add(letter.get(pair));
    }
    return new Letters(backwards.toReversedArray());
  }
}
