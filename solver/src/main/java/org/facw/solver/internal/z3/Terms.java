package org.facw.solver.internal.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Sort;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the formulas of one session. Every method throws {@link Stopped} at a limit. */
public final class Terms {
  private final Session session;
  private final Context z3;
  private final Map<Long, IntExpr> numbers = new HashMap<>();
  private int names;

  Terms(Session session) {
    this.session = session;
    this.z3 = session.context();
  }

  /** A query over Booleans and integers. */
  public Query query() {
    return new Query(session, z3.mkSimpleSolver());
  }

  /** A query over Booleans alone, which Z3 hands to its SAT solver. */
  Query booleanQuery() {
    return new Query(session, z3.mkSolver("QF_FD"));
  }

  /** A query of Horn clauses: satisfiable when relations exist that make them all true. */
  Query hornQuery() {
    return new Query(session, z3.mkSolver("HORN"));
  }

  /** A new Boolean unknown. */
  public BoolExpr flag() {
    return session.keep(z3.mkBoolConst(z3.mkSymbol(names++)));
  }

  List<BoolExpr> flags(int count) {
    return Stream.generate(this::flag).limit(count).toList();
  }

  /** A new integer unknown. */
  public IntExpr integer() {
    return session.keep(z3.mkIntConst(z3.mkSymbol(names++)));
  }

  public IntExpr number(long value) {
    return numbers.computeIfAbsent(value, unused -> session.keep(z3.mkInt(value)));
  }

  public BoolExpr not(BoolExpr term) {
    return session.keep(z3.mkNot(term));
  }

  public BoolExpr and(BoolExpr... terms) {
    return terms.length == 1
        ? terms[0]
        : session.keep(terms.length == 0 ? z3.mkTrue() : z3.mkAnd(terms));
  }

  public BoolExpr and(Collection<BoolExpr> terms) {
    return and(terms.toArray(new BoolExpr[0]));
  }

  public BoolExpr or(BoolExpr... terms) {
    return terms.length == 1
        ? terms[0]
        : session.keep(terms.length == 0 ? z3.mkFalse() : z3.mkOr(terms));
  }

  public BoolExpr or(Collection<BoolExpr> terms) {
    return or(terms.toArray(new BoolExpr[0]));
  }

  public BoolExpr implies(BoolExpr premise, BoolExpr conclusion) {
    return session.keep(z3.mkImplies(premise, conclusion));
  }

  public BoolExpr equal(Expr<?> one, Expr<?> other) {
    return session.keep(z3.mkEq(one, other));
  }

  /** No more than {@code most} of the terms are true. */
  public BoolExpr atMostOf(Collection<BoolExpr> terms, int most) {
    return terms.size() <= most
        ? and()
        : session.keep(z3.mkAtMost(terms.toArray(new BoolExpr[0]), most));
  }

  BoolExpr exactlyOne(Collection<BoolExpr> terms) {
    return and(or(terms), atMostOf(terms, 1));
  }

  public BoolExpr atMost(IntExpr smaller, IntExpr larger) {
    return session.keep(z3.mkLe(smaller, larger));
  }

  /** A new unknown relation over Booleans. */
  FuncDecl<BoolSort> relation(int arity) {
    Sort[] domain = new Sort[arity];
    Arrays.fill(domain, z3.getBoolSort());
    return session.keep(z3.mkFuncDecl(z3.mkSymbol(names++), domain, z3.getBoolSort()));
  }

  BoolExpr holds(FuncDecl<BoolSort> relation, List<BoolExpr> arguments) {
    return (BoolExpr) session.keep(z3.mkApp(relation, arguments.toArray(new BoolExpr[0])));
  }

  BoolExpr forAll(List<BoolExpr> flags, BoolExpr body) {
    return session.keep(
        z3.mkForall(flags.toArray(new BoolExpr[0]), body, 1, null, null, null, null));
  }
}
