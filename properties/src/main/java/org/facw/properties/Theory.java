package org.facw.properties;

import java.util.List;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.StateMap;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;

/**
 * The operations that {@link TheoryLaws} checks. The types of {@code org.facw.model} serve as plain
 * data here: an implementation translates them to its own, computes, and translates the answer
 * back.
 */
public interface Theory {
  /** The distribution that a string leads to (Definition 1). */
  FuzzySet run(FiniteAutomaton automaton, FuzzySet from, List<String> string);

  /** L(x1…xn) (Definition 2). */
  Grade grade(FiniteAutomaton automaton, List<String> string);

  /** The extension's δ(p, X) (Definition 3). */
  FuzzySet extension(ValueAutomaton automaton, String state, FuzzySet input);

  /** The retraction (Definition 5). */
  ValueAutomaton retract(WordAutomaton automaton);

  /** The generalized extension's δ↑(p, X) (Definition 6). */
  FuzzySet generalizedExtension(WordAutomaton automaton, String state, FuzzySet input);

  /** The next distribution, by inference over the rule base (Sections III and IV). */
  FuzzySet infer(WordAutomaton automaton, FuzzySet distribution, FuzzySet input);

  /** Condition 1 of Proposition 3, for one transition. */
  boolean firstCondition(WordAutomaton automaton, String from, String word, String to);

  /** Condition 2 of Proposition 3, for one transition. */
  boolean secondCondition(WordAutomaton automaton, String from, String word, String to);

  /** The independence degree (Definition 7). */
  Grade degree(WordAutomaton automaton);

  /** The product of two automata over one vocabulary. Its states may have any names. */
  WordAutomaton product(WordAutomaton first, WordAutomaton second);

  /** The subautomaton relation, between automata with the same letters. */
  boolean isSubautomaton(FiniteAutomaton smaller, FiniteAutomaton bigger);

  /** Definition 8, between automata with the same letters. */
  boolean isHomomorphism(StateMap map, FiniteAutomaton source, FiniteAutomaton target);

  /** The image of a homomorphism into this target. */
  FiniteAutomaton image(StateMap map, FiniteAutomaton target);
}
