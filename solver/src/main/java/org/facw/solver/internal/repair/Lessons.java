package org.facw.solver.internal.repair;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;
import org.facw.solver.Edit;
import org.facw.solver.internal.z3.Terms;

/** Turns a candidate's flaw into a formula that every repair meets and the candidate does not. */
record Lessons(Terms terms, Problem problem, Cuts cuts) {
  BoolExpr from(Flaw flaw, WordAutomaton candidate) {
    if (flaw instanceof Flaw.Transition broken) {
      BiFunction<Reading, Integer, BoolExpr> reaches =
          (reading, threshold) -> cuts.arc(reading, broken.place(), threshold);
      return closeGap(broken.designed(), broken.extended(), reaches, reaches);
    }
    if (flaw instanceof Flaw.Drift drift) {
      return closeGap(
          drift.designed(),
          drift.extended(),
          (reading, threshold) -> cuts.knownPath(run(reading, drift), threshold, candidate),
          (reading, threshold) -> cuts.anyPath(run(reading, drift), threshold));
    }
    if (flaw instanceof Flaw.Unmet unmet) {
      return meet(unmet, candidate);
    }
    if (flaw instanceof Flaw.Trapped trapped) {
      return escape(trapped);
    }
    if (flaw instanceof Flaw.Uncovered uncovered) {
      return terms.or(
          candidate.letters().stream()
              .map(word -> cuts.meaning(word, uncovered.symbol(), 1))
              .toList());
    }
    return terms.constant(false);
  }

  private Cuts.Run run(Reading reading, Flaw.Drift drift) {
    return new Cuts.Run(reading, drift.string(), problem.automaton().frame().finals());
  }

  /**
   * Whatever threshold the larger grade reaches, the smaller comes within the slack of it. This is
   * said for the two ends of the range in which the candidate fails.
   */
  private BoolExpr closeGap(
      int designed,
      int extended,
      BiFunction<Reading, Integer, BoolExpr> premise,
      BiFunction<Reading, Integer, BoolExpr> conclusion) {
    Reading larger = designed > extended ? Reading.DESIGNED : Reading.EXTENDED;
    Reading smaller = designed > extended ? Reading.EXTENDED : Reading.DESIGNED;
    int slack = problem.slack();
    List<BoolExpr> lessons = new ArrayList<>();
    for (int threshold :
        new int[] {Math.min(designed, extended) + slack + 1, Math.max(designed, extended)}) {
      lessons.add(
          terms.implies(
              premise.apply(larger, threshold), conclusion.apply(smaller, threshold - slack)));
    }
    return terms.and(lessons);
  }

  private BoolExpr meet(Flaw.Unmet unmet, WordAutomaton candidate) {
    Requirement required = unmet.requirement();
    Cuts.Run run =
        new Cuts.Run(
            required.under(), unmet.string(), required.endsIn().orElse(candidate.frame().finals()));
    Grade atLeast = required.atLeast().orElse(Grade.ZERO);
    if (atLeast.isAbove(unmet.grade())) {
      return cuts.anyPath(run, atLeast.billionths());
    }
    return terms.not(
        cuts.knownPath(run, required.atMost().orElseThrow().billionths() + 1, candidate));
  }

  /** Some arc leaves the states that could be reached. */
  private BoolExpr escape(Flaw.Trapped trapped) {
    List<String> states = problem.automaton().states();
    List<String> outside = states.stream().filter(s -> !trapped.reachable().contains(s)).toList();
    List<BoolExpr> exits = new ArrayList<>();
    for (String from : states.stream().filter(trapped.reachable()::contains).toList()) {
      for (String word : problem.automaton().letters()) {
        for (String to : outside) {
          exits.add(cuts.arc(Reading.DESIGNED, new Edit.InRule(from, word, to), 1));
        }
      }
    }
    return terms.or(exits);
  }
}
