package org.facw.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The right-hand sides of Theorems 1 and 2 and of their lemmas, by trying every string of words.
 * The cost is exponential in the length.
 */
public final class Enumeration {
  private Enumeration() {}

  /** Every string of exactly this length. */
  public static <X> List<List<X>> strings(List<X> letters, int length) {
    if (length <= 0) {
      return List.of(List.of());
    }
    return strings(letters, length - 1).stream()
        .flatMap(
            prefix ->
                letters.stream()
                    .map(last -> Stream.concat(prefix.stream(), Stream.of(last)).toList()))
        .toList();
  }

  /** Theorem 1: ∨ L(A1…An) ∧ A1(a1) ∧ … ∧ An(an). */
  public static Grade retractedGrade(WordAutomaton automaton, List<String> symbols) {
    return largestGrade(automaton, symbols, FuzzySet::grade);
  }

  /** Theorem 2: ∨ L(A1…An) ∧ height(A1 ∩ X1) ∧ … ∧ height(An ∩ Xn). */
  public static Grade extendedGrade(WordAutomaton automaton, List<FuzzySet> inputs) {
    return largestGrade(automaton, inputs, FuzzySet::overlap);
  }

  /** Lemma 2: ∨ δ(p, A1…An) ∧ A1(a1) ∧ … ∧ An(an). */
  public static FuzzySet retractedRun(WordAutomaton automaton, String state, List<String> symbols) {
    return unitedRuns(automaton, state, symbols, FuzzySet::grade);
  }

  /** Lemma 3: ∨ δ(p, A1…An) ∧ height(A1 ∩ X1) ∧ … ∧ height(An ∩ Xn). */
  public static FuzzySet extendedRun(WordAutomaton automaton, String state, List<FuzzySet> inputs) {
    return unitedRuns(automaton, state, inputs, FuzzySet::overlap);
  }

  private static <X> Grade largestGrade(
      WordAutomaton automaton, List<X> inputs, BiFunction<FuzzySet, X, Grade> fit) {
    return strings(automaton.letters(), inputs.size()).stream()
        .map(words -> automaton.grade(words).min(weakestFit(automaton, words, inputs, fit)))
        .reduce(Grade.ZERO, Grade::max);
  }

  private static <X> FuzzySet unitedRuns(
      WordAutomaton automaton, String state, List<X> inputs, BiFunction<FuzzySet, X, Grade> fit) {
    return FuzzySet.union(
        strings(automaton.letters(), inputs.size()),
        words ->
            automaton
                .run(FuzzySet.crisp(state), words)
                .scale(weakestFit(automaton, words, inputs, fit)));
  }

  private static <X> Grade weakestFit(
      WordAutomaton automaton,
      List<String> words,
      List<X> inputs,
      BiFunction<FuzzySet, X, Grade> fit) {
    return IntStream.range(0, inputs.size())
        .mapToObj(i -> fit.apply(automaton.vocabulary().meaning(words.get(i)), inputs.get(i)))
        .reduce(Grade.ONE, Grade::min);
  }
}
