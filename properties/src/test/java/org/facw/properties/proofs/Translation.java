package org.facw.properties.proofs;

import static org.facw.properties.proofs.Table.list;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Transitions;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Between the reference's automata and Z3's terms. */
final class Translation {
  private Translation() {}

  static List<Term> encode(Logic logic, FuzzySet set, List<String> elements) {
    return elements.stream().map(element -> logic.constant(set.grade(element))).toList();
  }

  static Words encode(Logic logic, WordAutomaton automaton) {
    List<String> states = automaton.states();
    List<String> words = automaton.letters();
    Vocabulary vocabulary = automaton.vocabulary();
    return new Words(
        Table.of(
            logic,
            encode(logic, automaton.frame().initial(), states),
            encode(logic, automaton.frame().finals(), states),
            words.size(),
            (p, x, q) ->
                logic.constant(automaton.next(states.get(p), words.get(x)).grade(states.get(q)))),
        words.stream()
            .map(word -> encode(logic, vocabulary.meaning(word), vocabulary.symbols()))
            .toList());
  }

  static FuzzySet decode(Logic.Solution solution, List<Term> grades, List<String> elements) {
    return FuzzySet.tabulate(
        elements, element -> solution.grade(grades.get(elements.indexOf(element))));
  }

  static ValueAutomaton decode(
      Logic.Solution solution, Table table, List<String> states, List<String> letters) {
    return new ValueAutomaton(
        new Frame(
            states,
            decode(solution, table.start(), states),
            decode(solution, table.finals(), states)),
        letters,
        Transitions.tabulate(
            states,
            letters,
            (p, x) ->
                decode(
                    solution,
                    table.delta().get(states.indexOf(p)).get(letters.indexOf(x)),
                    states)));
  }

  static WordAutomaton decode(Logic.Solution solution, Words m) {
    List<String> words = list(m.words(), word -> "w" + word);
    List<String> symbols = list(m.symbols(), a -> String.valueOf(a + 1));
    Map<String, FuzzySet> meanings = new LinkedHashMap<>();
    words.forEach(
        word -> meanings.put(word, decode(solution, m.meanings().get(meanings.size()), symbols)));
    ValueAutomaton table =
        decode(solution, m.table(), list(m.table().states(), q -> "q" + q), words);
    return new WordAutomaton(table.frame(), new Vocabulary(symbols, meanings), table.transitions());
  }
}
