package org.facw.solver.internal.inclusion;

/** Scratch space for where one string leads: some states of each automaton. */
final class Pair {
  /** States of the smaller automaton, each of which is followed in its own right. */
  final Bits states;

  /** All the states of the bigger automaton. */
  final Bits set;

  Pair(Nfa smaller, Nfa bigger) {
    states = Bits.of(smaller.states, smaller.initial);
    set = Bits.of(bigger.states, bigger.initial);
  }
}
