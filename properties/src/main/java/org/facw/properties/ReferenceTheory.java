package org.facw.properties;

import java.util.List;
import org.facw.model.BruteForce;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Preservation;
import org.facw.model.RuleBase;
import org.facw.model.StateMap;
import org.facw.model.Subautomata;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;

/**
 * The theory as facw implements it. Extend it to put only some operations of your own to the test.
 */
public class ReferenceTheory implements Theory {
  public ReferenceTheory() {}

  @Override
  public FuzzySet run(FiniteAutomaton automaton, FuzzySet from, List<String> string) {
    return automaton.run(from, string);
  }

  @Override
  public Grade grade(FiniteAutomaton automaton, List<String> string) {
    return automaton.grade(string);
  }

  @Override
  public FuzzySet extension(ValueAutomaton automaton, String state, FuzzySet input) {
    return automaton.extend().next(state, input);
  }

  @Override
  public ValueAutomaton retract(WordAutomaton automaton) {
    return automaton.retract();
  }

  @Override
  public FuzzySet generalizedExtension(WordAutomaton automaton, String state, FuzzySet input) {
    return automaton.extend().next(state, input);
  }

  @Override
  public FuzzySet infer(WordAutomaton automaton, FuzzySet distribution, FuzzySet input) {
    return new RuleBase(automaton).infer(distribution, input);
  }

  @Override
  public boolean firstCondition(WordAutomaton automaton, String from, String word, String to) {
    return Preservation.firstCondition(automaton, from, word, to);
  }

  @Override
  public boolean secondCondition(WordAutomaton automaton, String from, String word, String to) {
    return Preservation.secondCondition(automaton, from, word, to);
  }

  @Override
  public Grade degree(WordAutomaton automaton) {
    return BruteForce.degree(automaton).value();
  }

  @Override
  public WordAutomaton product(WordAutomaton first, WordAutomaton second) {
    return first.product(second);
  }

  @Override
  public boolean isSubautomaton(FiniteAutomaton smaller, FiniteAutomaton bigger) {
    return Subautomata.isSubautomaton(smaller, bigger, bigger.letters());
  }

  @Override
  public boolean isHomomorphism(StateMap map, FiniteAutomaton source, FiniteAutomaton target) {
    return map.isHomomorphism(source, target, source.letters());
  }

  @Override
  public FiniteAutomaton image(StateMap map, FiniteAutomaton target) {
    return target.restrictedTo(map.range());
  }
}
