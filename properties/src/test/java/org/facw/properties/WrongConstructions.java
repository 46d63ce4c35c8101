package org.facw.properties;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.facw.model.Arc;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Transitions;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;

/** Mistakes in runs, retractions and extensions. */
final class WrongConstructions {
  static final List<Mistake> ALL =
      List.of(
          new Mistake(
              "min for max between paths",
              "Definitions 1 and 2",
              new ReferenceTheory() {
                @Override
                public FuzzySet run(FiniteAutomaton m, FuzzySet from, List<String> string) {
                  for (String x : string) {
                    FuzzySet v = from;
                    from =
                        v.support().stream()
                            .map(p -> m.next(p, x).scale(v.grade(p)))
                            .reduce(FuzzySet::intersection)
                            .orElse(FuzzySet.EMPTY);
                  }
                  return from;
                }
              }),
          new Mistake(
              "the empty string is never accepted",
              "Definitions 1 and 2",
              new ReferenceTheory() {
                @Override
                public Grade grade(FiniteAutomaton m, List<String> string) {
                  return string.isEmpty() ? Grade.ZERO : m.grade(string);
                }
              }),
          new Mistake(
              "a product for min in the retraction",
              "Theorem 1",
              new ReferenceTheory() {
                @Override
                public ValueAutomaton retract(WordAutomaton m) {
                  List<String> symbols = m.vocabulary().symbols();
                  return new ValueAutomaton(
                      m.frame(),
                      symbols,
                      Transitions.tabulate(
                          m.states(),
                          symbols,
                          (p, a) ->
                              FuzzySet.union(
                                  m.letters(),
                                  word ->
                                      times(
                                          m.next(p, word),
                                          m.vocabulary().meaning(word).grade(a)))));
                }
              }),
          new Mistake(
              "a transposed transition in the retraction",
              "Lemma 2",
              new ReferenceTheory() {
                @Override
                public ValueAutomaton retract(WordAutomaton m) {
                  List<Arc> turned =
                      m.transitions().arcs().stream()
                          .map(arc -> new Arc(arc.to(), arc.letter(), arc.from(), arc.grade()))
                          .toList();
                  return m.with(m.frame(), Transitions.of(turned)).retract();
                }
              }),
          new Mistake(
              "a dropped word in the generalized extension",
              "Theorem 2",
              new ReferenceTheory() {
                @Override
                public FuzzySet generalizedExtension(WordAutomaton m, String p, FuzzySet input) {
                  List<String> allButLast = m.letters().subList(0, m.letters().size() - 1);
                  return m.with(m.frame(), Transitions.tabulate(m.states(), allButLast, m::next))
                      .extend()
                      .next(p, input);
                }
              }),
          new Mistake(
              "only the best word fires",
              "Proposition 2",
              new ReferenceTheory() {
                @Override
                public FuzzySet generalizedExtension(WordAutomaton m, String p, FuzzySet input) {
                  FuzzySet fit = m.vocabulary().describe(input);
                  return m.next(p, Collections.max(m.letters(), Comparator.comparing(fit::grade)))
                      .scale(fit.height());
                }
              }),
          new Mistake(
              "the extension takes every input as crisp",
              "Proposition 1",
              new ReferenceTheory() {
                @Override
                public FuzzySet extension(ValueAutomaton m, String p, FuzzySet input) {
                  return FuzzySet.union(input.support(), symbol -> m.next(p, symbol));
                }
              }),
          new Mistake(
              "inference forgets the grade of the state",
              "Inference on a symbol",
              new ReferenceTheory() {
                @Override
                public FuzzySet infer(WordAutomaton m, FuzzySet from, FuzzySet input) {
                  return FuzzySet.union(from.support(), p -> m.extend().next(p, input));
                }
              }));

  private WrongConstructions() {}

  private static FuzzySet times(FuzzySet set, Grade factor) {
    return FuzzySet.tabulate(
        set.support(), q -> Grade.of(set.grade(q).toBigDecimal().multiply(factor.toBigDecimal())));
  }
}
