package org.facw.properties.proofs;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.facw.model.Enumeration;

/**
 * An automaton whose grades are terms. States and letters are numbers.
 *
 * @param delta by state, letter and next state
 */
record Table(Logic logic, List<Term> start, List<Term> finals, List<List<List<Term>>> delta) {
  /** A function of (p, x, q). */
  interface Entry<T> {
    T at(int from, int letter, int to);
  }

  static <T> List<T> list(int count, IntFunction<T> element) {
    return IntStream.range(0, count).mapToObj(element).toList();
  }

  static Table of(
      Logic logic, List<Term> start, List<Term> finals, int letters, Entry<Term> grade) {
    int states = start.size();
    return new Table(
        logic,
        start,
        finals,
        list(states, p -> list(letters, x -> list(states, q -> grade.at(p, x, q)))));
  }

  /** Any automaton of this size, with a fuzzy start. */
  static Table unknown(Logic logic, int states, int letters) {
    return of(
        logic,
        list(states, q -> logic.unknown()),
        list(states, q -> logic.unknown()),
        letters,
        (p, x, q) -> logic.unknown());
  }

  int states() {
    return start.size();
  }

  int letters() {
    return delta.get(0).size();
  }

  Term delta(int from, int letter, int to) {
    return delta.get(from).get(letter).get(to);
  }

  /** The same states with other letters. */
  Table with(int letters, Entry<Term> grade) {
    return of(logic, start, finals, letters, grade);
  }

  BoolExpr allEntries(Entry<BoolExpr> formula) {
    return logic.all(
        states(), p -> logic.all(letters(), x -> logic.all(states(), q -> formula.at(p, x, q))));
  }

  /** That a formula holds for every string of up to this length. */
  BoolExpr allStrings(int length, Function<List<Integer>, BoolExpr> formula) {
    return logic.all(strings(length), formula);
  }

  /** Every string of up to this length. */
  List<List<Integer>> strings(int length) {
    return list(length + 1, n -> Enumeration.strings(list(letters(), x -> x), n)).stream()
        .flatMap(List::stream)
        .toList();
  }

  List<Term> crisp(int state) {
    return list(states(), q -> q == state ? logic.one : logic.zero);
  }

  List<Term> run(List<Term> from, List<Integer> string) {
    List<Term> reached = from;
    for (int letter : string) {
      List<Term> v = reached;
      reached =
          list(states(), q -> logic.max(states(), p -> logic.min(v.get(p), delta(p, letter, q))));
    }
    return reached;
  }

  Term grade(List<Integer> string) {
    List<Term> reached = run(start, string);
    return logic.max(states(), q -> logic.min(reached.get(q), finals.get(q)));
  }

  /** The extension (Definition 3), on these fuzzy sets of letters. */
  Table extend(List<List<Term>> inputs) {
    return with(
        inputs.size(),
        (p, x, q) -> logic.max(letters(), a -> logic.min(inputs.get(x).get(a), delta(p, a, q))));
  }

  Table product(Table other) {
    int n = other.states();
    int pairs = states() * n;
    return of(
        logic,
        list(pairs, q -> logic.min(start.get(q / n), other.start.get(q % n))),
        list(pairs, q -> logic.min(finals.get(q / n), other.finals.get(q % n))),
        letters(),
        (p, x, q) -> logic.min(delta(p / n, x, q / n), other.delta(p % n, x, q % n)));
  }

  /** The automaton on some of the states, numbered in this order. */
  Table restrictedTo(List<Integer> kept) {
    return of(
        logic,
        kept.stream().map(start::get).toList(),
        kept.stream().map(finals::get).toList(),
        letters(),
        (p, x, q) -> delta(kept.get(p), x, kept.get(q)));
  }

  BoolExpr sameTransitions(Table other, Comparison how) {
    return allEntries((p, x, q) -> how.equal(logic, delta(p, x, q), other.delta(p, x, q)));
  }

  /** That this is a subautomaton of the bigger one, in which its states have these numbers. */
  BoolExpr isSubautomaton(List<Integer> places, Table bigger, Comparison how) {
    Table part = bigger.restrictedTo(places);
    return logic.and(
        sameTransitions(part, how),
        logic.all(
            states(),
            q ->
                logic.and(
                    how.equal(logic, start.get(q), part.start.get(q)),
                    how.atMost(logic, finals.get(q), part.finals.get(q)))));
  }

  /** Definition 8, for the map that sends q to f[q]. */
  BoolExpr isHomomorphism(List<Integer> f, Table target, Comparison how) {
    return logic.and(
        logic.all(
            states(),
            q ->
                logic.and(
                    how.atMost(logic, start.get(q), target.start.get(f.get(q))),
                    how.atMost(logic, finals.get(q), target.finals.get(f.get(q))))),
        allEntries(
            (p, x, q) ->
                how.equal(
                    logic,
                    target.delta(f.get(p), x, f.get(q)),
                    logic.max(
                        states(), r -> f.get(r).equals(f.get(q)) ? delta(p, x, r) : logic.zero))));
  }
}
