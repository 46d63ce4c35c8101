package org.facw.solver.internal.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Reading;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Deadline;
import org.facw.solver.Demand;
import org.facw.solver.Distance;
import org.facw.solver.Edit;
import org.facw.solver.Limit;
import org.facw.solver.Repairs;
import org.facw.solver.Solver;
import org.facw.solver.internal.support.Meter;
import org.facw.solver.internal.support.Numbering;
import org.facw.solver.internal.support.Stopped;
import org.facw.solver.internal.z3.Tables;

/** Shares the time among the stages of a repair, and words the answer. */
public final class RepairEngine {
  /** For the distance between the old and the new language, of which bounds will do. */
  private static final Duration MOVE_BUDGET = Duration.ofSeconds(2);

  private RepairEngine() {}

  public static Repairs.Answer find(
      Model model, Repairs.Goal goal, Deadline deadline, Consumer<List<Edit>> progress) {
    WordAutomaton original = model.automaton().overWords();
    goal.locks().forEach(lock -> requireDeclared(lock, original));
    if (goal.change() == Repairs.Change.WORDS && !(model.automaton() instanceof WordAutomaton)) {
      throw new IllegalArgumentException("an automaton over values has no words to change");
    }
    Problem problem;
    try {
      problem = Problem.of(model, new Tables(original, new Meter(deadline)), goal);
    } catch (Stopped stopped) {
      return new Repairs.Unknown(stopped.limit());
    }
    Search search = new Search(problem, progress);
    Optional<Limit> limit = improve(search, deadline);
    if (search.best().isPresent()) {
      return repaired(model.automaton(), search, limit, deadline);
    }
    return limit.isEmpty()
        ? new Repairs.Impossible(conflict(problem, deadline))
        : new Repairs.Unknown(limit.orElseThrow());
  }

  private static void requireDeclared(Demand.Lock lock, WordAutomaton automaton) {
    if (!automaton.states().contains(lock.state())
        || !lock.word().map(automaton.letters()::contains).orElse(true)) {
      throw new IllegalArgumentException("the model has no rule for " + lock);
    }
  }

  /** What kept the search from proving its answer, if anything did. */
  private static Optional<Limit> improve(Search search, Deadline deadline) {
    Optional<Limit> limit = Stopped.during(() -> search.findSome(deadline));
    if (limit.isEmpty()) {
      // With a repair in hand, some time is kept back to trim it, should the proof fail.
      limit = Stopped.during(() -> search.finish(share(deadline, 75)));
    }
    if (limit.isPresent()) {
      Stopped.during(() -> search.trim(share(deadline, 80)));
    }
    return limit;
  }

  private static Deadline share(Deadline deadline, int percent) {
    return deadline.within(deadline.remaining().dividedBy(100).multipliedBy(percent));
  }

  /** Drops each demand without which there is still no repair. */
  private static List<Demand> conflict(Problem problem, Deadline deadline) {
    List<Demand> conflict = new ArrayList<>(problem.demands());
    Stopped.during(
        () -> {
          Predicate<Problem> splitFails =
              fewer -> new Split(fewer, new Meter(deadline)).least().isEmpty();
          // If the locks fail on their own, the closed form is all that needs asking.
          Predicate<Problem> fails =
              problem.splits() && splitFails.test(problem)
                  ? splitFails
                  : fewer -> !new Search(fewer, edits -> {}).isPossible(deadline);
          for (Demand demand : problem.demands()) {
            List<Demand> others = conflict.stream().filter(d -> !d.equals(demand)).toList();
            if (fails.test(problem.demanding(others))) {
              conflict.remove(demand);
            }
          }
        });
    return conflict;
  }

  private static Repairs.Repaired repaired(
      FiniteAutomaton original, Search search, Optional<Limit> limit, Deadline deadline) {
    Candidate repair = search.best().orElseThrow();
    WordAutomaton words = repair.automaton();
    FiniteAutomaton result =
        original instanceof WordAutomaton
            ? words
            : original.with(words.frame(), words.transitions());
    Distance moved =
        original.transitions().equals(result.transitions())
            ? new Distance(Bounds.exactly(Grade.ZERO), Optional.empty(), Optional.empty())
            : Solver.distance(
                original, result, Reading.DESIGNED, deadline.within(MOVE_BUDGET), bounds -> {});
    return new Repairs.Repaired(
        result, sorted(repair.edits(), words), search.lowerBound(), limit, capped(moved, repair));
  }

  /** No string's grade moves further than the grade that moves furthest. */
  private static Distance capped(Distance moved, Candidate repair) {
    Grade upper = moved.bounds().upper().min(new Grade(repair.cost().largest()));
    Bounds bounds = new Bounds(moved.bounds().lower(), upper);
    return new Distance(bounds, moved.witness(), moved.limit().filter(unused -> !bounds.isExact()));
  }

  private static List<Edit> sorted(List<Edit> edits, WordAutomaton automaton) {
    Numbering states = new Numbering(automaton.states());
    Numbering words = new Numbering(automaton.letters());
    Numbering symbols = new Numbering(automaton.vocabulary().symbols());
    Function<Edit, int[]> position =
        edit -> {
          if (edit.place() instanceof Edit.InRule arc) {
            return new int[] {states.of(arc.from()), words.of(arc.word()), states.of(arc.to())};
          }
          Edit.InWord entry = (Edit.InWord) edit.place();
          return new int[] {words.of(entry.word()), symbols.of(entry.symbol())};
        };
    return edits.stream().sorted(Comparator.comparing(position, Arrays::compare)).toList();
  }
}
