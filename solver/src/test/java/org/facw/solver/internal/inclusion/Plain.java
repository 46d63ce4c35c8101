package org.facw.solver.internal.inclusion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facw.solver.Certificate.Claim;

/** An automaton as a bare list of arcs, with the obvious algorithms, to judge the fast ones. */
record Plain(int states, int letters, Set<Integer> initial, Set<Integer> finals, List<Move> moves) {
  record Move(int from, int letter, int to) {}

  /**
   * A few states, spread over a much larger range of numbers so that sets span several chunks. With
   * {@code twins}, each state comes as a block of like states, so that chunks fill up.
   */
  static Plain random(Random random, int letters, int gap, int twins) {
    int size = 1 + random.nextInt(6);
    double density = 0.1 + 0.3 * random.nextDouble();
    IntFunction<List<Integer>> block =
        state -> IntStream.range(0, twins).mapToObj(twin -> state * (gap + twins) + twin).toList();
    Set<Integer> initial = new TreeSet<>(block.apply(random.nextInt(size)));
    Set<Integer> finals = new TreeSet<>();
    List<Move> moves = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      initial.addAll(random.nextInt(5) == 0 ? block.apply(from) : List.of());
      finals.addAll(random.nextInt(3) == 0 ? block.apply(from) : List.of());
      for (int letter = 0; letter < letters; letter++) {
        for (int to = 0; to < size; to++) {
          for (int twin = random.nextDouble() < density ? 0 : twins; twin < twins; twin++) {
            moves.add(new Move(block.apply(from).get(twin), letter, block.apply(to).get(twin)));
          }
        }
      }
    }
    return new Plain(size * (gap + twins), letters, initial, finals, moves);
  }

  /** This automaton with more arcs: a superset of its language, and often a simulation of it. */
  Plain with(Plain other) {
    return new Plain(
        Math.max(states, other.states),
        letters,
        initial,
        finals,
        Stream.concat(moves.stream(), other.moves.stream()).distinct().toList());
  }

  Plain reversed() {
    return new Plain(
        states,
        letters,
        finals,
        initial,
        moves.stream().map(move -> new Move(move.to, move.letter, move.from)).toList());
  }

  Nfa compiled() {
    List<Move> sorted =
        moves.stream()
            .sorted(Comparator.comparingInt(Move::from).thenComparingInt(Move::letter))
            .toList();
    int[] first = new int[states + 1];
    sorted.forEach(move -> first[move.from + 1]++);
    for (int state = 0; state < states; state++) {
      first[state + 1] += first[state];
    }
    return new Nfa(
        letters,
        initial.stream().mapToInt(state -> state).toArray(),
        finals.stream().mapToInt(state -> state).toArray(),
        first,
        sorted.stream().mapToInt(Move::letter).toArray(),
        sorted.stream().mapToInt(Move::to).toArray());
  }

  Set<Integer> step(Set<Integer> from, int letter) {
    Set<Integer> reached = new HashSet<>();
    for (Move move : moves) {
      if (move.letter == letter && from.contains(move.from)) {
        reached.add(move.to);
      }
    }
    return reached;
  }

  boolean accepts(Set<Integer> reached) {
    return !Collections.disjoint(reached, finals);
  }

  boolean accepts(Letters string) {
    Set<Integer> reached = initial;
    for (int position = 0; position < string.length(); position++) {
      reached = step(reached, string.get(position));
    }
    return accepts(reached);
  }

  /** The length of the shortest string that only this automaton accepts. */
  OptionalInt shortestOutside(Plain bigger) {
    Set<List<Set<Integer>>> seen = new HashSet<>();
    List<List<Set<Integer>>> layer = List.of(List.of(initial, bigger.initial));
    for (int length = 0; !layer.isEmpty(); length++) {
      if (layer.stream().anyMatch(pair -> accepts(pair.get(0)) && !bigger.accepts(pair.get(1)))) {
        return OptionalInt.of(length);
      }
      layer =
          layer.stream()
              .flatMap(
                  pair ->
                      IntStream.range(0, letters)
                          .mapToObj(
                              letter ->
                                  List.of(
                                      step(pair.get(0), letter), bigger.step(pair.get(1), letter))))
              .filter(seen::add)
              .toList();
    }
    return OptionalInt.empty();
  }

  boolean isProvedWithin(Plain bigger, List<Claim> claims) {
    List<List<Set<Integer>>> pairs =
        claims.stream()
            .map(claim -> List.of(members(claim.each()), members(claim.some())))
            .toList();
    return covers(pairs, initial, bigger.initial)
        && pairs.stream()
            .allMatch(
                pair ->
                    (!accepts(pair.get(0)) || bigger.accepts(pair.get(1)))
                        && IntStream.range(0, letters)
                            .allMatch(
                                letter ->
                                    covers(
                                        pairs,
                                        step(pair.get(0), letter),
                                        bigger.step(pair.get(1), letter))));
  }

  private static boolean covers(
      List<List<Set<Integer>>> pairs, Set<Integer> each, Set<Integer> some) {
    return each.stream()
        .allMatch(
            state ->
                pairs.stream()
                    .anyMatch(
                        pair -> pair.get(0).contains(state) && some.containsAll(pair.get(1))));
  }

  private static Set<Integer> members(BitSet set) {
    return set.stream().boxed().collect(Collectors.toSet());
  }
}
