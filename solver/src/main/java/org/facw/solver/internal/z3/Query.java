package org.facw.solver.internal.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A growing set of formulas. "Unknown" never comes back as an answer: it is thrown. */
public final class Query {
  private final Session session;
  private final Solver solver;

  Query(Session session, Solver solver) {
    this.session = session;
    this.solver = session.keep(solver);
  }

  public void add(BoolExpr formula) {
    solver.add(new BoolExpr[] {formula});
  }

  public Optional<Solution> solve(BoolExpr... assumptions) {
    return solve(List.of(assumptions));
  }

  /** Values that make the formulas and the assumptions true; empty if it is proved that none do. */
  public Optional<Solution> solve(Collection<BoolExpr> assumptions) {
    Status status = check(assumptions);
    if (status == Status.UNKNOWN) {
      throw session.gaveUp(solver.getReasonUnknown());
    }
    return status == Status.SATISFIABLE ? Optional.of(solution()) : Optional.empty();
  }

  /** Reads a solution under some further formulas, which are then taken back. */
  <T> Optional<T> solveOnce(List<BoolExpr> formulas, Function<Solution, T> reader) {
    solver.push();
    formulas.forEach(this::add);
    Optional<T> answer = solve().map(reader);
    solver.pop();
    return answer;
  }

  /** The solution that takes the earliest option in each choice, the first choice counting most. */
  Optional<Solution> first(List<BoolExpr> assumptions, List<List<BoolExpr>> choices) {
    List<BoolExpr> fixed = new ArrayList<>(assumptions);
    Solution best = solve(fixed).orElse(null);
    if (best == null) {
      return Optional.empty();
    }
    for (List<BoolExpr> options : choices) {
      for (BoolExpr option : options) {
        fixed.add(option);
        Solution found = best.isTrue(option) ? best : solve(fixed).orElse(null);
        if (found != null) {
          best = found;
          break;
        }
        fixed.remove(fixed.size() - 1);
      }
    }
    return Optional.of(best);
  }

  /** After a call without solution: those of its assumptions that suffice to rule one out. */
  public List<BoolExpr> conflict() {
    return List.of(session.keep(solver.getUnsatCore()));
  }

  void configure(Consumer<Params> settings) {
    Params params = session.keep(session.context().mkParams());
    settings.accept(params);
    solver.setParameters(params);
  }

  Status check(Collection<BoolExpr> assumptions) {
    Status status = solver.check(assumptions.toArray(new BoolExpr[0]));
    // What an interrupted context says is not to be trusted.
    session.requireTime();
    return status;
  }

  Solution solution() {
    return new Solution(session.keep(solver.getModel()));
  }

  /** One of Z3's models. */
  public final class Solution {
    private final Model model;

    private Solution(Model model) {
      this.model = model;
    }

    public boolean isTrue(BoolExpr term) {
      return session.keep(model.eval(term, true)).isTrue();
    }

    public long value(IntExpr term) {
      return ((IntNum) session.keep(model.eval(term, true))).getInt64();
    }

    /** The position of the first true one among some terms. */
    int chosen(List<BoolExpr> options) {
      int index = 0;
      while (!isTrue(options.get(index))) {
        index++;
      }
      return index;
    }

    /** The formula with each unknown that this solution defines replaced by its definition. */
    BoolExpr substituted(BoolExpr formula) {
      return (BoolExpr) session.keep(model.eval(formula, false));
    }
  }
}
