package org.facw.solver.internal.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facw.model.Arc;
import org.facw.model.FuzzySet;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;
import org.facw.solver.Edit;

/** Some edits, and the automaton that they give. It may or may not be a repair. */
record Candidate(List<Edit> edits, WordAutomaton automaton, Cost cost) {
  static Candidate of(WordAutomaton original, List<Edit> edits) {
    List<Arc> arcs = new ArrayList<>();
    Map<String, FuzzySet> meanings = new LinkedHashMap<>(original.vocabulary().meanings());
    for (Edit edit : edits) {
      if (edit.place() instanceof Edit.InRule arc) {
        arcs.add(new Arc(arc.from(), arc.word(), arc.to(), edit.after()));
      } else if (edit.place() instanceof Edit.InWord entry) {
        meanings.computeIfPresent(
            entry.word(), (word, meaning) -> meaning.with(entry.symbol(), edit.after()));
      }
    }
    WordAutomaton edited =
        new WordAutomaton(
            original.frame(),
            new Vocabulary(original.vocabulary().symbols(), meanings),
            original.transitions().with(arcs));
    return new Candidate(List.copyOf(edits), edited, Cost.of(edits));
  }
}
