package org.facw.solver.internal.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facw.solver.SolverFault;
import org.facw.solver.internal.z3.Staircase.Corner;
import org.facw.solver.internal.z3.Tables.Entry;
import org.facw.solver.internal.z3.Tables.Side;

/**
 * Decides a corner for strings of every length. Three Horn clauses describe a relation between the
 * state sets of the two cuts: it holds at the start, every word keeps it, and it never has the
 * first cut accept alone.
 */
final class HornProof {
  enum Outcome {
    PROVED,
    REFUTED,
    TOO_HARD
  }

  private final Terms terms;
  private final Tables tables;
  private final List<BoolExpr> larger;
  private final List<BoolExpr> smaller;
  private final List<BoolExpr> letter;
  private final List<BoolExpr> unknowns;
  private final FuncDecl<BoolSort> reachable;

  HornProof(Terms terms, Tables tables) {
    this.terms = terms;
    this.tables = tables;
    larger = terms.flags(tables.stateCount());
    smaller = terms.flags(tables.stateCount());
    letter = terms.flags(tables.words().size());
    unknowns = Stream.of(larger, smaller, letter).flatMap(List::stream).toList();
    reachable = terms.relation(2 * tables.stateCount());
  }

  /** Tries a corner with a budget, in Z3's own measure of work. */
  Outcome decide(Corner corner, int budget) {
    List<BoolExpr> clauses = clauses(corner);
    Query horn = terms.hornQuery();
    horn.configure(
        settings -> {
          settings.add("rlimit", budget);
          settings.add("engine", "spacer");
          // These rewritings gain nothing on one relation, and put quantifiers into its solution.
          settings.add("xform.slice", false);
          settings.add("xform.inline_linear", false);
          settings.add("xform.inline_eager", false);
        });
    clauses.forEach(clause -> horn.add(terms.forAll(unknowns, clause)));
    Status status = horn.check(List.of());
    if (status != Status.SATISFIABLE) {
      return status == Status.UNSATISFIABLE ? Outcome.REFUTED : Outcome.TOO_HARD;
    }
    Query check = terms.query();
    check.add(terms.not(horn.solution().substituted(terms.and(clauses))));
    if (check.solve().isPresent()) {
      throw new SolverFault("Z3's invariant for " + corner + " does not satisfy its clauses");
    }
    return Outcome.PROVED;
  }

  private List<BoolExpr> clauses(Corner corner) {
    BoolExpr here = related(larger, smaller);
    return List.of(
        related(start(corner.grade()), start(corner.floor())),
        terms.implies(
            terms.and(here, oneLetter()),
            related(
                step(larger, corner.side(), corner.grade()),
                step(smaller, corner.side().other(), corner.floor()))),
        terms.implies(
            terms.and(
                here, accepts(larger, corner.grade()), terms.not(accepts(smaller, corner.floor()))),
            terms.or()));
  }

  /** At most one word is read. None empties both sets, which refutes nothing. */
  private BoolExpr oneLetter() {
    List<BoolExpr> exclusions = new ArrayList<>();
    BoolExpr earlier = terms.or();
    for (BoolExpr word : letter) {
      exclusions.add(terms.not(terms.and(earlier, word)));
      earlier = terms.or(earlier, word);
    }
    return terms.and(exclusions);
  }

  private BoolExpr related(List<BoolExpr> first, List<BoolExpr> second) {
    return terms.holds(reachable, Stream.concat(first.stream(), second.stream()).toList());
  }

  private List<BoolExpr> start(int threshold) {
    List<BoolExpr> start = new ArrayList<>();
    for (int state = 0; state < tables.stateCount(); state++) {
      start.add(tables.initial(state) >= threshold ? terms.and() : terms.or());
    }
    return start;
  }

  private List<BoolExpr> step(List<BoolExpr> active, Side side, int threshold) {
    List<List<BoolExpr>> ways = new ArrayList<>();
    active.forEach(unused -> ways.add(new ArrayList<>()));
    for (int from = 0; from < active.size(); from++) {
      for (Entry entry : tables.from(from)) {
        if (entry.grade(side) >= threshold) {
          ways.get(entry.to()).add(terms.and(active.get(from), letter.get(entry.word())));
        }
      }
    }
    return ways.stream().map(terms::or).toList();
  }

  private BoolExpr accepts(List<BoolExpr> active, int threshold) {
    List<BoolExpr> endings = new ArrayList<>();
    for (int state = 0; state < active.size(); state++) {
      if (tables.finality(state) >= threshold) {
        endings.add(active.get(state));
      }
    }
    return terms.or(endings);
  }
}
