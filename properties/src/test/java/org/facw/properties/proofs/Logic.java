package org.facw.properties.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.facw.model.Grade;

/** Grades as real numbers in [0, 1], and the questions that Z3 answers about them. */
final class Logic implements AutoCloseable {
  private final Context z3 = new Context();
  private final Expr<RealSort> threshold = z3.mkRealConst("t");
  private final List<Term> unknowns = new ArrayList<>();
  final Term zero = constant(Grade.ZERO);
  final Term one = constant(Grade.ONE);

  /** Any grade. */
  Term unknown() {
    Term unknown = atom(z3.mkRealConst("g" + unknowns.size()));
    unknowns.add(unknown);
    return unknown;
  }

  Term constant(Grade grade) {
    return atom(z3.mkReal(grade.toString()));
  }

  Term threshold() {
    return atom(threshold);
  }

  private Term atom(Expr<RealSort> value) {
    return new Term(value, z3.mkGe(value, threshold));
  }

  Term min(Term a, Term b) {
    return new Term(
        z3.mkITE(atMost(a, b), a.value(), b.value()), z3.mkAnd(a.reaches(), b.reaches()));
  }

  Term max(Term a, Term b) {
    return new Term(
        z3.mkITE(atMost(a, b), b.value(), a.value()), z3.mkOr(a.reaches(), b.reaches()));
  }

  /** ∨ over 0 … count − 1. */
  Term max(int count, IntFunction<Term> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(this::max).orElse(zero);
  }

  Term distance(Term a, Term b) {
    return atom(z3.mkSub(max(a, b).value(), min(a, b).value()));
  }

  /** How far a lies above b; zero if it does not. */
  Term excess(Term a, Term b) {
    return atom(z3.mkSub(a.value(), min(a, b).value()));
  }

  BoolExpr atMost(Term a, Term b) {
    return z3.mkLe(a.value(), b.value());
  }

  BoolExpr above(Term a, Term b) {
    return not(atMost(a, b));
  }

  BoolExpr equal(Term a, Term b) {
    return z3.mkEq(a.value(), b.value());
  }

  /** If this holds for every threshold, a ≤ b. */
  BoolExpr cutWithin(Term a, Term b) {
    return z3.mkImplies(a.reaches(), b.reaches());
  }

  /** If this holds for every threshold, a = b. */
  BoolExpr sameCut(Term a, Term b) {
    return iff(a.reaches(), b.reaches());
  }

  /** If this holds for every threshold, a and b differ by at most the bound. */
  BoolExpr cutsNear(Term a, Term b, Term bound) {
    Expr<RealSort> higher = z3.mkAdd(threshold, bound.value());
    return and(
        z3.mkImplies(a.reaches().substitute(threshold, higher), b.reaches()),
        z3.mkImplies(b.reaches().substitute(threshold, higher), a.reaches()));
  }

  /** That a term's two forms agree. */
  BoolExpr isCoherent(Term term) {
    return sameCut(term, atom(term.value()));
  }

  BoolExpr not(BoolExpr formula) {
    return z3.mkNot(formula);
  }

  BoolExpr iff(BoolExpr one, BoolExpr other) {
    return z3.mkIff(one, other);
  }

  BoolExpr and(BoolExpr... formulas) {
    return z3.mkAnd(formulas);
  }

  BoolExpr or(BoolExpr... formulas) {
    return z3.mkOr(formulas);
  }

  <T> BoolExpr all(List<T> cases, Function<T, BoolExpr> formula) {
    return and(cases.stream().map(formula).toArray(BoolExpr[]::new));
  }

  BoolExpr all(int count, IntFunction<BoolExpr> formula) {
    return and(IntStream.range(0, count).mapToObj(formula).toArray(BoolExpr[]::new));
  }

  BoolExpr any(int count, IntFunction<BoolExpr> formula) {
    return or(IntStream.range(0, count).mapToObj(formula).toArray(BoolExpr[]::new));
  }

  /** Keeps a premise from being met by automata that are simply empty. */
  BoolExpr allUnknownsPositive() {
    return all(unknowns, unknown -> above(unknown, zero));
  }

  /** Keeps a solution to grades that a model file can hold. */
  BoolExpr allUnknownsHalves() {
    return all(
        unknowns, unknown -> any(3, halves -> equal(unknown, constant(Grade.of(halves / 2.0)))));
  }

  /** Grades that satisfy the formula, or nothing if it is proved that there are none. */
  Optional<Solution> solve(BoolExpr formula) {
    com.microsoft.z3.Solver solver = z3.mkSimpleSolver();
    // On these formulas the older simplex, with every atom taken as relevant, is five times as
    // fast.
    Params settings = z3.mkParams();
    settings.add("relevancy", 0);
    settings.add("arith.solver", 2);
    solver.setParameters(settings);
    solver.add(
        new BoolExpr[] {
          formula,
          all(unknowns, unknown -> and(atMost(zero, unknown), atMost(unknown, one))),
          above(threshold(), zero),
          atMost(threshold(), one)
        });
    Status status = solver.check();
    assertThat(status).as("Z3's answer").isNotEqualTo(Status.UNKNOWN);
    return status == Status.SATISFIABLE
        ? Optional.of(new Solution(solver.getModel()))
        : Optional.empty();
  }

  @Override
  public void close() {
    z3.close();
  }

  /** A value for each unknown. */
  record Solution(com.microsoft.z3.Model model) {
    Grade grade(Term term) {
      RatNum value = (RatNum) model.eval(term.value(), true);
      return Grade.of(
          new BigDecimal(value.getBigIntNumerator())
              .divide(new BigDecimal(value.getBigIntDenominator())));
    }

    boolean holds(BoolExpr formula) {
      return model.eval(formula, true).isTrue();
    }
  }
}
