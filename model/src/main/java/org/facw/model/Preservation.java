package org.facw.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Proposition 3: when the generalized extension keeps every transition as it was designed. */
public final class Preservation {
  private Preservation() {}

  /** Condition 1, with g = δ(p, A)(q): some symbol has A(a) ≥ g. */
  public static boolean firstCondition(
      WordAutomaton automaton, String from, String word, String to) {
    return automaton
        .vocabulary()
        .meaning(word)
        .height()
        .isAtLeast(automaton.next(from, word).grade(to));
  }

  /** Condition 2: wherever A(a) &gt; g, each other word has B(a) ≤ g or δ(p, B)(q) ≤ g. */
  public static boolean secondCondition(
      WordAutomaton automaton, String from, String word, String to) {
    Vocabulary vocabulary = automaton.vocabulary();
    Grade g = automaton.next(from, word).grade(to);
    FuzzySet meaning = vocabulary.meaning(word);
    return meaning.support().stream()
        .filter(symbol -> meaning.grade(symbol).isAbove(g))
        .allMatch(
            symbol ->
                vocabulary.words().stream()
                    .filter(other -> !other.equals(word))
                    .allMatch(
                        other ->
                            g.isAtLeast(vocabulary.meaning(other).grade(symbol))
                                || g.isAtLeast(automaton.next(from, other).grade(to))));
  }

  /** Whether both conditions hold for every transition. */
  public static boolean holds(WordAutomaton automaton) {
    return violations(automaton).isEmpty();
  }

  /** Every broken (from, word, to): the worst first, and equal ones in the order of declaration. */
  public static List<Violation> violations(WordAutomaton automaton) {
    List<Violation> violations = new ArrayList<>();
    for (String from : automaton.states()) {
      for (String word : automaton.letters()) {
        for (String to : automaton.states()) {
          violation(automaton, from, word, to).ifPresent(violations::add);
        }
      }
    }
    violations.sort(Violation.WORST_FIRST);
    return List.copyOf(violations);
  }

  /** How one transition breaks a condition, if it does. No transition can break both. */
  public static Optional<Violation> violation(
      WordAutomaton automaton, String from, String word, String to) {
    Vocabulary vocabulary = automaton.vocabulary();
    Grade designed = automaton.next(from, word).grade(to);
    Grade extended = automaton.extend().next(from, vocabulary.meaning(word)).grade(to);
    if (!firstCondition(automaton, from, word, to)) {
      return Optional.of(new Violation.Capped(from, word, to, designed, extended));
    }
    if (secondCondition(automaton, from, word, to)) {
      return Optional.empty();
    }
    String by =
        Collections.max(
            vocabulary.words(),
            Comparator.comparing(
                other ->
                    vocabulary.overlap(word, other).min(automaton.next(from, other).grade(to))));
    FuzzySet shared = vocabulary.meaning(word).intersection(vocabulary.meaning(by));
    String symbol = Collections.max(vocabulary.symbols(), Comparator.comparing(shared::grade));
    return Optional.of(new Violation.Leak(from, word, to, designed, extended, by, symbol));
  }
}
