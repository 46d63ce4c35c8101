package org.facw.solver.internal.inclusion;

import org.facw.solver.internal.support.Ints;
import org.facw.solver.internal.support.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Explores pairs of state sets until one accepts in the smaller automaton alone, or all are
 * covered.
 */
final class AntichainSearch {
  interface Order {
    int priority(Bits states, Bits set, int setSize, int depth);
  }

  private final Images smaller;
  private final Images bigger;
  private final Order order;
  private final int longest;
  final Meter meter;
  private final SetPool pool = new SetPool();
  final Antichain antichain;
  private final Frontier frontier = new Frontier();
  final Ints nodes = new Ints();
  private static final int STATES = 0, SET = 1, PARENT = 2, LETTER = 3, DEPTH = 4, SEEN = 5;

  private final Bits states;
  private final Bits set;
  private final Bits letters;
  private final Ints stateList = new Ints();
  private final Ints setList = new Ints();
  private final Ints letterList = new Ints();
  private @Nullable Inclusion answer;

  AntichainSearch(Images smaller, Images bigger, Order order, int longest, Meter meter) {
    this.smaller = smaller;
    this.bigger = bigger;
    this.order = order;
    this.longest = longest;
    this.meter = meter;
    antichain = new Antichain(smaller.nfa.states, pool, meter);
    states = Bits.of(smaller.nfa.states, smaller.nfa.initial);
    set = Bits.of(bigger.nfa.states, bigger.nfa.initial);
    letters = new Bits(smaller.nfa.letters);
    reach(-1, -1, 0);
  }

  @Nullable Inclusion step() {
    if (answer != null) {
      return answer;
    }
    if (frontier.isEmpty()) {
      return new Inclusion.Holds(() -> new Invariant(false, antichain.claims()));
    }
    int node = frontier.remove();
    pool.load(nodes.get(node + STATES), states);
    pool.load(nodes.get(node + SET), set);
    int size = set.size();
    if (antichain.strike(states, set, size, nodes.get(node + SEEN)) == 0) {
      return null;
    }
    antichain.add(states, nodes.get(node + SET), size);
    states.list(stateList);
    set.list(setList);
    smaller.lettersOf(stateList, letters);
    letters.list(letterList);
    for (int at = 0; at < letterList.size() && answer == null; at++) {
      int letter = letterList.get(at);
      meter.spend(20 + smaller.step(stateList, letter, states) + bigger.step(setList, letter, set));
      reach(node, letter, nodes.get(node + DEPTH) + 1);
    }
    return answer;
  }

  private void reach(int parent, int letter, int depth) {
    if (states.countCommon(smaller.finals) > 0 && set.countCommon(bigger.finals) == 0) {
      Ints string = new Ints();
      if (parent >= 0) {
        string.add(letter);
        for (int node = parent; node > 0; node = nodes.get(node + PARENT)) {
          string.add(nodes.get(node + LETTER));
        }
      }
      answer = new Inclusion.Fails(new Letters(string.toReversedArray()));
      return;
    }
    int size = set.size();
    if (depth < longest && antichain.strike(states, set, size, 0) > 0) {
      frontier.add(order.priority(states, set, size, depth), nodes.size());
      nodes.add(pool.add(states));
      nodes.add(pool.add(set));
      nodes.add(parent);
      nodes.add(letter);
      nodes.add(depth);
      nodes.add(antichain.size());
    }
  }
}
