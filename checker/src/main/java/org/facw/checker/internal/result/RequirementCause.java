package org.facw.checker.internal.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.facw.model.Arc;
import org.facw.model.Automaton;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;
import org.facw.solver.RequirementAnswer;

/** Finds the rule that takes a requirement's witness out of bounds. */
public final class RequirementCause {
  private final WordAutomaton designed;
  private final Automaton<String> reading;
  private final Reading under;
  private final Places places;

  private RequirementCause(FiniteAutomaton automaton, Reading under, Places places) {
    this.designed = automaton.overWords();
    this.under = automaton instanceof WordAutomaton ? under : Reading.DESIGNED;
    this.places = places;
    this.reading =
        switch (this.under) {
          case DESIGNED -> designed;
          case EXTENDED -> Fitted.extended(designed);
          case VALUES -> Fitted.overValues(designed);
        };
  }

  /** The rule's place; absent unless the requirement is broken by a string that takes a rule. */
  public static Optional<Place> of(
      FiniteAutomaton automaton, Requirement requirement, RequirementAnswer answer, Places places) {
    if (!(answer instanceof RequirementAnswer.Broken broken)
        || broken.witness().string().isEmpty()) {
      return Optional.empty();
    }
    RequirementCause cause = new RequirementCause(automaton, requirement.under(), places);
    RequirementAnswer.Graded witness = broken.witness();
    FuzzySet ends = requirement.endsIn().orElse(automaton.frame().finals());
    Optional<Place> place =
        witness.grade().isAbove(requirement.atMost().orElse(Grade.ONE))
            ? Optional.of(cause.tooHigh(witness, ends))
            : cause.tooLow(witness.string(), requirement.atLeast().orElseThrow());
    return place.filter(Place::hasLine);
  }

  /** The first leak on the best path; without one, the rule that ends the path. */
  private Place tooHigh(RequirementAnswer.Graded witness, FuzzySet ends) {
    Automaton<String> leakless = under == Reading.EXTENDED ? designed : reading;
    List<Arc> path = BestPath.find(reading, leakless, witness.string(), ends, witness.grade());
    Arc arc =
        path.stream()
            .filter(a -> witness.grade().isAbove(leakless.next(a.from(), a.letter()).grade(a.to())))
            .findFirst()
            .orElse(path.get(path.size() - 1));
    return ruleBehind(arc.from(), arc.letter(), targets -> targets.grade(arc.to()));
  }

  /** The step after which no state is strong enough; if some always is, the last step. */
  private Optional<Place> tooLow(List<String> string, Grade bound) {
    FuzzySet states = reading.frame().initial();
    if (bound.isAbove(states.height())) {
      return Optional.empty();
    }
    for (int step = 0; ; step++) {
      FuzzySet next = reading.step(states, string.get(step));
      if (bound.isAbove(next.height()) || step == string.size() - 1) {
        String strongest = Collections.max(states.support(), Comparator.comparing(states::grade));
        return Optional.of(ruleBehind(strongest, string.get(step), FuzzySet::height));
      }
      states = next;
    }
  }

  /** Of the rules that a letter fires in a state, the one that implies the most. */
  private Place ruleBehind(String state, String letter, Function<FuzzySet, Grade> measure) {
    String word = letter;
    if (reading instanceof Fitted fitted) {
      Grade most = Grade.ZERO;
      for (String candidate : designed.transitions().from(state).keySet()) {
        Grade implied = measure.apply(fitted.implied(state, letter, candidate));
        if (implied.isAbove(most) || (implied.equals(most) && candidate.equals(letter))) {
          word = candidate;
          most = implied;
        }
      }
    }
    return places.rule(state, word);
  }
}
