package org.facw.properties;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.facw.model.BruteForce;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.StateMap;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Mistakes in the conditions, the degree, products and homomorphisms. */
final class WrongJudgements {
  static final List<Mistake> ALL =
      List.of(
          new Mistake(
              "> for ≥ in condition 1",
              "Proposition 3",
              new ReferenceTheory() {
                @Override
                public boolean firstCondition(WordAutomaton m, String p, String word, String q) {
                  return m.vocabulary().meaning(word).height().isAbove(m.next(p, word).grade(q));
                }
              }),
          secondCondition("A(a) ≥ g for A(a) > g in condition 2", 0),
          secondCondition("B(a) < g for B(a) ≤ g in condition 2", 1),
          secondCondition("δ(p, B)(q) < g for δ(p, B)(q) ≤ g in condition 2", 2),
          new Mistake(
              "the degree counts rises only",
              "Degree by cuts",
              new ReferenceTheory() {
                @Override
                public Grade degree(WordAutomaton m) {
                  return BruteForce.excess(Reading.EXTENDED.of(m), m).value();
                }
              }),
          new Mistake(
              "the degree misses long witnesses",
              "Definition 7",
              new ReferenceTheory() {
                @Override
                public Grade degree(WordAutomaton m) {
                  BruteForce.Maximum found = BruteForce.degree(m);
                  return found.string().size() > m.states().size() ? Grade.ZERO : found.value();
                }
              }),
          new Mistake(
              "a product drops its second factor",
              "Product",
              new ReferenceTheory() {
                @Override
                public WordAutomaton product(WordAutomaton first, WordAutomaton second) {
                  return first;
                }
              }),
          new Mistake(
              "a homomorphism ignores final grades",
              "Definition 8",
              new ReferenceTheory() {
                @Override
                public boolean isHomomorphism(
                    StateMap f, FiniteAutomaton source, FiniteAutomaton target) {
                  return super.isHomomorphism(
                      f,
                      source.with(source.frame().withFinals(FuzzySet.EMPTY), source.transitions()),
                      target);
                }
              }),
          new Mistake(
              "a homomorphism must be injective",
              "Lemma 1",
              new ReferenceTheory() {
                @Override
                public boolean isHomomorphism(
                    StateMap f, FiniteAutomaton source, FiniteAutomaton target) {
                  return f.range().size() == source.states().size()
                      && super.isHomomorphism(f, source, target);
                }
              }),
          new Mistake(
              "a subautomaton must keep its final grades",
              "Embedding",
              new ReferenceTheory() {
                @Override
                public boolean isSubautomaton(FiniteAutomaton smaller, FiniteAutomaton bigger) {
                  return smaller.equals(bigger.restrictedTo(Set.copyOf(smaller.states())));
                }
              }),
          new Mistake(
              "an image is the whole target",
              "Image",
              new ReferenceTheory() {
                @Override
                public FiniteAutomaton image(StateMap f, FiniteAutomaton target) {
                  return target;
                }
              }));

  private WrongJudgements() {}

  /** Condition 2 fails where three grades all lie above g. Here one of them may also equal g. */
  private static Mistake secondCondition(String name, int lax) {
    return new Mistake(
        name,
        "Proposition 3",
        new ReferenceTheory() {
          @Override
          public boolean secondCondition(WordAutomaton m, String p, String word, String q) {
            Grade g = m.next(p, word).grade(q);
            Vocabulary words = m.vocabulary();
            for (String other : m.letters()) {
              for (String a : words.symbols()) {
                List<Grade> three =
                    List.of(
                        words.meaning(word).grade(a),
                        words.meaning(other).grade(a),
                        m.next(p, other).grade(q));
                if (!other.equals(word)
                    && IntStream.range(0, 3)
                        .allMatch(
                            i -> i == lax ? three.get(i).isAtLeast(g) : three.get(i).isAbove(g))) {
                  return false;
                }
              }
            }
            return true;
          }
        });
  }
}
