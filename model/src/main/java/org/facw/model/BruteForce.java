package org.facw.model;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Suprema over strings of every length, by visiting every reachable pair of distributions. Only
 * finitely many grades occur, so this ends, but it is practical for a few states only.
 */
public final class BruteForce {
  private BruteForce() {}

  /** A largest value, and a shortest string that reaches it. */
  public record Maximum(Grade value, List<String> string) {
    public Maximum {
      string = List.copyOf(string);
    }
  }

  /** The independence degree (Definition 7): sup |L↑(W) − L(W)| over the automaton's own words. */
  public static Maximum degree(WordAutomaton automaton) {
    return distance(automaton.extend().on(automaton.vocabulary()), automaton);
  }

  /** sup |L1 − L2|. Letters match by name. */
  public static Maximum distance(FiniteAutomaton first, FiniteAutomaton second) {
    return maximum(first, second, Grade::distance);
  }

  /** sup (L1 − L2), or zero: how far the first language sticks out of the second. */
  public static Maximum excess(FiniteAutomaton first, FiniteAutomaton second) {
    return maximum(first, second, Grade::excessOver);
  }

  private static Maximum maximum(
      FiniteAutomaton first, FiniteAutomaton second, BinaryOperator<Grade> measure) {
    record Pair(FuzzySet ofFirst, FuzzySet ofSecond) {}
    record Visit(Pair pair, List<String> string) {}

    List<String> letters =
        Stream.concat(first.letters().stream(), second.letters().stream()).distinct().toList();
    Pair start = new Pair(first.frame().initial(), second.frame().initial());
    Set<Pair> seen = new HashSet<>(Set.of(start));
    Queue<Visit> queue = new ArrayDeque<>(List.of(new Visit(start, List.of())));
    Maximum best = new Maximum(Grade.ZERO, List.of());
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      Pair pair = visit.pair();
      Grade value =
          measure.apply(first.acceptance(pair.ofFirst()), second.acceptance(pair.ofSecond()));
      if (value.isAbove(best.value())) {
        best = new Maximum(value, visit.string());
      }
      for (String letter : letters) {
        Pair next =
            new Pair(first.step(pair.ofFirst(), letter), second.step(pair.ofSecond(), letter));
        if (seen.add(next)) {
          queue.add(
              new Visit(next, Stream.concat(visit.string().stream(), Stream.of(letter)).toList()));
        }
      }
    }
    return best;
  }
}
