package org.facw.checker.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.RuleBase;

/** Follows a string under one reading. It keeps nothing of the past unless it is traced. */
final class Walker {
  private final FiniteAutomaton automaton;
  private final List<Run.Step> steps = new ArrayList<>();
  private FuzzySet states;
  private long taken;
  private Optional<Long> deadEnd = Optional.empty();

  Walker(FiniteAutomaton automaton) {
    this.automaton = automaton;
    this.states = automaton.frame().initial();
  }

  /** Takes one input, given as how far it fits each of the automaton's letters. */
  void step(FuzzySet fit, boolean traced) {
    List<RuleBase.Firing> fired = new ArrayList<>();
    FuzzySet.Builder next = FuzzySet.builder();
    for (Map.Entry<String, Grade> state : states.grades().entrySet()) {
      for (Map.Entry<String, Grade> letter : fit.grades().entrySet()) {
        FuzzySet targets = automaton.next(state.getKey(), letter.getKey());
        Grade strength = state.getValue().min(letter.getValue());
        targets.grades().forEach((target, grade) -> next.add(target, grade.min(strength)));
        if (traced && !targets.isEmpty()) {
          RuleBase.Rule rule = new RuleBase.Rule(state.getKey(), letter.getKey(), targets);
          fired.add(new RuleBase.Firing(rule, letter.getValue(), strength));
        }
      }
    }
    states = next.build();
    taken++;
    if (states.isEmpty() && deadEnd.isEmpty()) {
      deadEnd = Optional.of(taken);
    }
    if (traced) {
      fired.sort(Comparator.comparing(RuleBase.Firing::strength).reversed());
      steps.add(new Run.Step(fired, states));
    } else {
      steps.clear();
    }
  }

  Run.Track track(Reading reading) {
    return new Run.Track(
        reading, automaton.acceptance(states), states, deadEnd, List.copyOf(steps));
  }
}
