package org.facw.solver.internal.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.Demand;
import org.facw.solver.Edit;
import org.facw.solver.EngineChoice;
import org.facw.solver.Limit;
import org.facw.solver.RequirementAnswer;
import org.facw.solver.Solver;
import org.facw.solver.SolverFault;
import org.facw.solver.internal.support.Meter;
import org.facw.solver.internal.support.Stopped;
import org.facw.solver.internal.z3.Tables;

/**
 * Finds what is wrong with candidates. Cheap tests and the strings that felled earlier candidates
 * come first; only the exact engine can pass one.
 */
final class Inspector {
  private static final Duration FIRST_SLICE = Duration.ofSeconds(2);

  private final Problem problem;
  private final List<List<String>> drifted = new ArrayList<>();
  private final List<Flaw.Unmet> unmet = new ArrayList<>();

  Inspector(Problem problem) {
    this.problem = problem;
  }

  /**
   * Some of the automaton's flaws; none only if it is proved to be a repair.
   *
   * @throws Stopped if that stays undecided
   */
  List<Flaw> flaws(WordAutomaton automaton, Deadline deadline) {
    Meter meter = new Meter(deadline);
    List<Flaw> flaws = new ArrayList<>();
    if (problem.maxDegree().isEmpty()) {
      brokenTransitions(new Tables(automaton, meter), flaws);
    }
    if (problem.has(new Demand.Coverage())) {
      Set<String> before = new HashSet<>(problem.automaton().vocabulary().uncovered());
      automaton.vocabulary().uncovered().stream()
          .filter(symbol -> !before.contains(symbol))
          .forEach(symbol -> flaws.add(new Flaw.Uncovered(symbol)));
    }
    replay(automaton, flaws, meter);
    if (flaws.isEmpty()) {
      problem.requirements().forEach(r -> decide(automaton, r, deadline).ifPresent(flaws::add));
      decideTarget(automaton, deadline).ifPresent(flaws::add);
    }
    if (flaws.isEmpty() && problem.has(new Demand.Acceptance())) {
      trapped(automaton).ifPresent(flaws::add);
    }
    return flaws;
  }

  private static void brokenTransitions(Tables tables, List<Flaw> flaws) {
    List<String> states = tables.automaton().states();
    for (int from = 0; from < states.size(); from++) {
      for (Tables.Entry entry : tables.from(from)) {
        if (entry.designed() != entry.extended()) {
          String word = tables.words().get(entry.word());
          Edit.InRule place = new Edit.InRule(states.get(from), word, states.get(entry.to()));
          flaws.add(new Flaw.Transition(place, entry.designed(), entry.extended()));
        }
      }
    }
  }

  private void replay(WordAutomaton automaton, List<Flaw> flaws, Meter meter) {
    long stringCost = Tables.MAP_COST * automaton.states().size() * automaton.letters().size();
    FiniteAutomaton extended = drifted.isEmpty() ? automaton : Reading.EXTENDED.of(automaton);
    for (List<String> string : drifted) {
      meter.spend(stringCost * string.size());
      Flaw.Drift drift = drift(string, automaton.grade(string), extended.grade(string));
      if (Math.abs(drift.designed() - drift.extended()) > problem.slack()) {
        flaws.add(drift);
      }
    }
    for (Flaw.Unmet earlier : unmet) {
      meter.spend(stringCost * earlier.string().size());
      Grade grade = earlier.requirement().grade(automaton, earlier.string());
      if (!earlier.requirement().allows(grade)) {
        flaws.add(new Flaw.Unmet(earlier.requirement(), earlier.string(), grade));
      }
    }
  }

  private static Flaw.Drift drift(List<String> string, Grade designed, Grade extended) {
    return new Flaw.Drift(string, designed.billionths(), extended.billionths());
  }

  /** The engine goes on to look for the worst string, which is not worth much time here. */
  private Optional<Flaw> decide(WordAutomaton automaton, Requirement required, Deadline deadline) {
    for (Duration slice = FIRST_SLICE; ; slice = slice.multipliedBy(4)) {
      RequirementAnswer answer = Solver.decide(automaton, required, deadline.within(slice));
      if (answer instanceof RequirementAnswer.Broken broken) {
        Flaw.Unmet flaw =
            new Flaw.Unmet(required, broken.witness().string(), broken.witness().grade());
        unmet.add(flaw);
        return Optional.of(flaw);
      }
      if (!(answer instanceof RequirementAnswer.Unknown unknown)) {
        return answer instanceof RequirementAnswer.Vacuous
            ? Optional.of(new Flaw.Vacuous())
            : Optional.empty();
      }
      if (unknown.limit() != Limit.TIME || deadline.reached().isPresent()) {
        throw new Stopped(unknown.limit());
      }
    }
  }

  private Optional<Flaw> decideTarget(WordAutomaton automaton, Deadline deadline) {
    Grade allowed = new Grade(problem.slack());
    // The exact degree may be hard to find; on which side of the target it lies is all that counts.
    Consumer<Bounds> stopOnceDecided =
        bounds -> {
          if (!bounds.isExact()
              && (bounds.lower().isAbove(allowed) || allowed.isAtLeast(bounds.upper()))) {
            throw new Stopped(Limit.TIME);
          }
        };
    Consistency answer = Solver.check(automaton, EngineChoice.EXACT, deadline, stopOnceDecided);
    if (problem.maxDegree().isEmpty() && answer.violations().count() > 0) {
      throw new SolverFault("a repair still breaks " + answer.violations().worst());
    }
    if (problem.maxDegree().isEmpty() && !answer.violations().complete()) {
      throw new Stopped(deadline.reached().orElse(Limit.MEMORY));
    }
    if (allowed.isAtLeast(answer.degree().bounds().upper())) {
      return Optional.empty();
    }
    Flaw.Drift flaw =
        answer
            .degree()
            .witness()
            .filter(witness -> witness.gap().isAbove(allowed))
            .map(witness -> drift(witness.string(), witness.first(), witness.second()))
            .orElseThrow(() -> new Stopped(answer.degree().limit().orElseThrow()));
    drifted.add(flaw.string());
    return Optional.of(flaw);
  }

  private static Optional<Flaw> trapped(WordAutomaton automaton) {
    Set<String> reachable = automaton.reachableStates();
    return Collections.disjoint(reachable, automaton.frame().finals().support())
        ? Optional.of(new Flaw.Trapped(reachable))
        : Optional.empty();
  }
}
