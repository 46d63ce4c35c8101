package org.facw.properties.proofs;

import static org.facw.properties.proofs.Comparison.TO_PROVE;
import static org.facw.properties.proofs.Proof.always;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sections III to V: the retraction and the extensions. */
final class ConstructionProofs {
  private static final Scale TABLES = new Scale(3, 3, 3, 0);
  private static final Scale STRINGS = new Scale(3, 3, 3, 2);

  static final List<Proof> ALL =
      List.of(
          always("Inference on a symbol", TABLES, ConstructionProofs::inferenceOnASymbol),
          always("Inference on a word", TABLES, ConstructionProofs::inferenceOnAWord),
          always("Empty rules", TABLES, ConstructionProofs::emptyRules),
          always("Theorem 1", STRINGS, (m, size) -> grades(m, m.retract(), m::grade, size)),
          new Proof("Lemma 2", STRINGS, (m, size) -> runs(m, m.retract(), m::grade, size)),
          always(
              "Theorem 2",
              STRINGS,
              (m, size) -> {
                List<List<Term>> inputs = inputs(m, size.length());
                return grades(m, m.extend(inputs), (word, x) -> m.fit(word, inputs.get(x)), size);
              }),
          new Proof(
              "Lemma 3",
              STRINGS,
              (m, size) -> {
                List<List<Term>> inputs = inputs(m, size.length());
                return runs(m, m.extend(inputs), (word, x) -> m.fit(word, inputs.get(x)), size);
              }),
          always(
              "Singleton words",
              TABLES,
              (m, size) -> {
                Words singletons = Words.singletons(m.table());
                return m.logic()
                    .and(
                        singletons.retract().sameTransitions(m.table(), TO_PROVE),
                        singletons.extend().sameTransitions(m.table(), TO_PROVE));
              }),
          always(
              "Proposition 1",
              TABLES,
              (m, size) -> {
                List<List<Term>> input = inputs(m, 1);
                return Words.singletons(m.table())
                    .extend(input)
                    .sameTransitions(m.table().extend(input), TO_PROVE);
              }),
          always(
              "Proposition 2",
              TABLES,
              (m, size) -> {
                List<List<Term>> input = inputs(m, 1);
                return m.retract().extend(input).sameTransitions(m.extend(input), TO_PROVE);
              }));

  private ConstructionProofs() {}

  /** Any fuzzy sets of symbols. A string of n inputs needs no more than n different ones. */
  static List<List<Term>> inputs(Words m, int count) {
    return Words.unknownSets(m.logic(), count, m.symbols());
  }

  private static BoolExpr inferenceOnASymbol(Words m, Scale size) {
    Table retraction = m.retract();
    List<List<Term>> symbols = Words.singletons(retraction).meanings();
    return m.logic().all(m.symbols(), a -> inferenceIsAStep(m, symbols.get(a), retraction, a));
  }

  private static BoolExpr inferenceOnAWord(Words m, Scale size) {
    List<List<Term>> input = inputs(m, 1);
    return inferenceIsAStep(m, input.get(0), m.extend(input), 0);
  }

  private static BoolExpr inferenceIsAStep(Words m, List<Term> input, Table table, int letter) {
    List<Term> inferred = m.infer(table.start(), input);
    List<Term> stepped = table.run(table.start(), List.of(letter));
    return m.logic().all(table.states(), q -> m.logic().sameCut(inferred.get(q), stepped.get(q)));
  }

  private static BoolExpr emptyRules(Words m, Scale size) {
    List<List<Term>> input = inputs(m, 1);
    Words wider =
        new Words(
            m.table()
                .with(
                    m.words() + 1,
                    (p, word, q) ->
                        word < m.words() ? m.table().delta(p, word, q) : m.logic().zero),
            Stream.concat(m.meanings().stream(), inputs(m, 1).stream()).toList());
    return m.logic()
        .and(
            wider.retract().sameTransitions(m.retract(), TO_PROVE),
            wider.extend(input).sameTransitions(m.extend(input), TO_PROVE));
  }

  private static BoolExpr grades(
      Words m, Table built, BiFunction<Integer, Integer, Term> fit, Scale size) {
    return built.allStrings(
        size.length(),
        string ->
            m.logic().sameCut(built.grade(string), m.enumerate(string, fit, m.table()::grade)));
  }

  /**
   * Each start state and string is a case of its own, which Z3 finds far easier than all at once.
   */
  private static List<Proof.Implication> runs(
      Words m, Table built, BiFunction<Integer, Integer, Term> fit, Scale size) {
    Logic logic = m.logic();
    List<Proof.Implication> cases = new ArrayList<>();
    for (int p = 0; p < built.states(); p++) {
      List<Term> from = built.crisp(p);
      Map<List<Integer>, List<Term>> designed = new HashMap<>();
      Function<List<Integer>, List<Term>> run =
          words -> designed.computeIfAbsent(words, unused -> m.table().run(from, words));
      for (List<Integer> string : built.strings(size.length())) {
        List<Term> reached = built.run(from, string);
        cases.add(
            new Proof.Implication(
                logic.and(),
                logic.all(
                    built.states(),
                    q ->
                        logic.sameCut(
                            reached.get(q),
                            m.enumerate(string, fit, words -> run.apply(words).get(q))))));
      }
    }
    return cases;
  }
}
