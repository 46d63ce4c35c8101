package org.facw.properties.guide;

import org.facw.model.FuzzySet;
import org.facw.model.WordAutomaton;
import org.facw.properties.ReferenceTheory;

/** The reference, but for a generalized extension that goes through the overlaps. */
class MyTheory extends ReferenceTheory {
  @Override
  public FuzzySet generalizedExtension(WordAutomaton automaton, String state, FuzzySet input) {
    FuzzySet fit = automaton.vocabulary().describe(input);
    return FuzzySet.union(
        fit.support(), word -> automaton.next(state, word).scale(fit.grade(word)));
  }
}
