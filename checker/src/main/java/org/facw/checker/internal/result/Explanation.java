package org.facw.checker.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facw.model.Arc;
import org.facw.model.Automaton;
import org.facw.model.Grade;
import org.facw.model.Preservation;
import org.facw.model.Violation;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;
import org.facw.solver.Witness;

/**
 * Why a string's grade drifts. The path is a best one under the reading that grades the string
 * higher. Start and final grades are the same in both readings, so the other reading must lose
 * grade on some of the path's transitions: those are the causes, and without their drift the string
 * would be graded at least that high in both.
 *
 * @param steps one for each word of the string
 * @param causes at least one, each transition once; the one that holds the grade down most is first
 */
public record Explanation(List<Step> steps, List<Cause> causes) {
  public Explanation {
    steps = List.copyOf(steps);
    causes = List.copyOf(causes);
  }

  /** A transition of the path, with its grade as designed and as extended. */
  public record Step(String from, String word, String to, Grade designed, Grade extended) {
    Grade weaker() {
      return designed.min(extended);
    }
  }

  /**
   * A transition whose drift the string needs.
   *
   * @param step where the path first takes it, counted from 1
   * @param overlap for a leak, how far the two words overlap; else the word's height
   */
  public record Cause(int step, Violation violation, Grade overlap) {}

  /** Explains a witness of the degree. Of the best paths, it takes one with the fewest causes. */
  public static Explanation of(WordAutomaton automaton, Witness witness) {
    Grade higher = witness.first().max(witness.second());
    boolean rises = witness.second().isAbove(witness.first());
    Vocabulary vocabulary = automaton.vocabulary();
    Automaton<String> extended = Fitted.extended(automaton);
    List<Arc> path =
        BestPath.find(
            rises ? extended : automaton,
            rises ? automaton : extended,
            witness.string(),
            automaton.frame().finals(),
            higher);
    List<Step> steps = new ArrayList<>();
    Map<List<String>, Cause> causes = new LinkedHashMap<>();
    for (Arc arc : path) {
      Step step =
          new Step(
              arc.from(),
              arc.letter(),
              arc.to(),
              automaton.next(arc.from(), arc.letter()).grade(arc.to()),
              extended.next(arc.from(), arc.letter()).grade(arc.to()));
      steps.add(step);
      List<String> transition = List.of(step.from, step.word, step.to);
      if (higher.isAbove(step.weaker()) && !causes.containsKey(transition)) {
        Violation violation =
            Preservation.violation(automaton, step.from, step.word, step.to).orElseThrow();
        causes.put(transition, new Cause(steps.size(), violation, overlap(vocabulary, violation)));
      }
    }
    return new Explanation(
        steps,
        causes.values().stream()
            .sorted(Comparator.comparing(cause -> steps.get(cause.step - 1).weaker()))
            .toList());
  }

  /** For a leak, how far the two words overlap; for a capped grade, the word's height. */
  static Grade overlap(Vocabulary vocabulary, Violation violation) {
    return vocabulary.overlap(
        violation.word(), violation instanceof Violation.Leak leak ? leak.by() : violation.word());
  }
}
