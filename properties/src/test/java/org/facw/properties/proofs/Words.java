package org.facw.properties.proofs;

import static org.facw.properties.proofs.Table.list;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.facw.model.Enumeration;

/**
 * An automaton over words whose grades are terms.
 *
 * @param meanings by word and symbol
 */
record Words(Table table, List<List<Term>> meanings) {
  static Words unknown(Logic logic, Scale scale) {
    return new Words(
        Table.unknown(logic, scale.states(), scale.words()),
        unknownSets(logic, scale.words(), scale.symbols()));
  }

  static List<List<Term>> unknownSets(Logic logic, int count, int symbols) {
    return list(count, word -> list(symbols, a -> logic.unknown()));
  }

  static Words singletons(Table values) {
    Logic logic = values.logic();
    int symbols = values.letters();
    return new Words(
        values, list(symbols, word -> list(symbols, a -> a == word ? logic.one : logic.zero)));
  }

  /** Another automaton over these words. */
  Words with(Table other) {
    return new Words(other, meanings);
  }

  /** Any automaton of this many states over these words. */
  Words another(int states) {
    return with(Table.unknown(logic(), states, words()));
  }

  Logic logic() {
    return table.logic();
  }

  int words() {
    return meanings.size();
  }

  int symbols() {
    return meanings.get(0).size();
  }

  Term grade(int word, int symbol) {
    return meanings.get(word).get(symbol);
  }

  /** height(A ∩ X). */
  Term fit(int word, List<Term> input) {
    return logic().max(symbols(), a -> logic().min(grade(word, a), input.get(a)));
  }

  Term overlap(int word, int other) {
    return fit(word, meanings.get(other));
  }

  Term height(int word) {
    return logic().max(symbols(), a -> grade(word, a));
  }

  /** Definition 5. */
  Table retract() {
    return table.with(
        symbols(),
        (p, a, q) ->
            logic().max(words(), word -> logic().min(grade(word, a), table.delta(p, word, q))));
  }

  /** Definition 6, on these inputs. */
  Table extend(List<List<Term>> inputs) {
    Logic logic = logic();
    return table.with(
        inputs.size(),
        (p, x, q) ->
            logic.max(
                words(),
                word ->
                    logic.max(
                        symbols(),
                        a ->
                            logic.min(
                                logic.min(grade(word, a), inputs.get(x).get(a)),
                                table.delta(p, word, q)))));
  }

  /** Definition 6, on the automaton's own words. */
  Table extend() {
    return extend(meanings);
  }

  Term drift(List<Integer> string) {
    return logic().distance(extend().grade(string), table.grade(string));
  }

  /** The union of what the rules imply, each fired as far as its state holds and its word fits. */
  List<Term> infer(List<Term> from, List<Term> input) {
    Logic logic = logic();
    return list(
        table.states(),
        q ->
            logic.max(
                table.states(),
                p ->
                    logic.max(
                        words(),
                        word ->
                            logic.min(
                                logic.min(from.get(p), fit(word, input)),
                                table.delta(p, word, q)))));
  }

  /** The right-hand side of the theorems: ∨ value(A1…An) ∧ fit(A1, x1) ∧ … ∧ fit(An, xn). */
  Term enumerate(
      List<Integer> inputs,
      BiFunction<Integer, Integer, Term> fit,
      Function<List<Integer>, Term> value) {
    List<List<Integer>> strings = Enumeration.strings(list(words(), word -> word), inputs.size());
    return logic()
        .max(
            strings.size(),
            n -> {
              Term weakest = value.apply(strings.get(n));
              for (int i = 0; i < inputs.size(); i++) {
                weakest = logic().min(weakest, fit.apply(strings.get(n).get(i), inputs.get(i)));
              }
              return weakest;
            });
  }

  BoolExpr firstCondition(int p, int word, int q) {
    return logic().any(symbols(), a -> logic().atMost(table.delta(p, word, q), grade(word, a)));
  }

  BoolExpr secondCondition(int p, int word, int q) {
    Logic logic = logic();
    Term g = table.delta(p, word, q);
    return logic.all(
        symbols(),
        a ->
            logic.or(
                logic.not(logic.above(grade(word, a), g)),
                logic.all(
                    words(),
                    other ->
                        other == word
                            ? logic.and()
                            : logic.or(
                                logic.atMost(grade(other, a), g),
                                logic.atMost(table.delta(p, other, q), g)))));
  }

  BoolExpr meetsConditions() {
    return table.allEntries(
        (p, word, q) -> logic().and(firstCondition(p, word, q), secondCondition(p, word, q)));
  }

  /** That a formula holds for the overlap of each two different words. */
  BoolExpr allOverlaps(Function<Term, BoolExpr> formula) {
    return logic()
        .all(words(), word -> logic().all(word, other -> formula.apply(overlap(word, other))));
  }
}
