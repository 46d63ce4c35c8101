package org.facw.generators;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.facw.model.Arc;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Transitions;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Renames states, words and symbols. States that get the same name merge. */
final class Renaming {
  private Renaming() {}

  static WordAutomaton apply(WordAutomaton automaton, Map<String, String> names) {
    UnaryOperator<String> rename = name -> names.getOrDefault(name, name);
    Frame frame = automaton.frame();
    Vocabulary vocabulary = automaton.vocabulary();
    Map<String, FuzzySet> meanings = new LinkedHashMap<>();
    vocabulary
        .meanings()
        .forEach((word, set) -> meanings.put(rename.apply(word), set.image(rename)));
    return new WordAutomaton(
        new Frame(
            frame.states().stream().map(rename).distinct().toList(),
            frame.initial().image(rename),
            frame.finals().image(rename)),
        new Vocabulary(vocabulary.symbols().stream().map(rename).toList(), meanings),
        Transitions.of(
            automaton.transitions().arcs().stream().map(arc -> renamed(arc, rename)).toList()));
  }

  private static Arc renamed(Arc arc, UnaryOperator<String> rename) {
    return new Arc(
        rename.apply(arc.from()), rename.apply(arc.letter()), rename.apply(arc.to()), arc.grade());
  }
}
