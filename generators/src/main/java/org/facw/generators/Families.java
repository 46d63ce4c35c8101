package org.facw.generators;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Transitions;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Turns any automaton into a near one of a special family. */
final class Families {
  private Families() {}

  /** Lifts each word's peak to 1. */
  static WordAutomaton normal(WordAutomaton automaton) {
    Vocabulary vocabulary = automaton.vocabulary();
    for (String word : automaton.letters()) {
      FuzzySet meaning = vocabulary.meaning(word);
      String peak = Collections.max(vocabulary.symbols(), Comparator.comparing(meaning::grade));
      vocabulary = vocabulary.with(word, meaning.with(peak, Grade.ONE));
    }
    return new WordAutomaton(automaton.frame(), vocabulary, automaton.transitions());
  }

  /** Leaves each symbol to the first word that holds it. */
  static WordAutomaton disjoint(WordAutomaton automaton) {
    Vocabulary vocabulary = automaton.vocabulary();
    Set<String> free = new HashSet<>(vocabulary.symbols());
    for (String word : automaton.letters()) {
      vocabulary = vocabulary.with(word, vocabulary.meaning(word).restrictedTo(free));
      free.removeAll(vocabulary.meaning(word).support());
    }
    return new WordAutomaton(automaton.frame(), vocabulary, automaton.transitions());
  }

  /** Extends until nothing changes. After the first round grades only rise, so this ends. */
  static WordAutomaton preserving(WordAutomaton automaton) {
    WordAutomaton extended = automaton.extend().on(automaton.vocabulary());
    return extended.equals(automaton) ? automaton : preserving(extended);
  }

  /** Keeps the rules and reads the words as symbols. */
  static ValueAutomaton overValues(WordAutomaton automaton) {
    List<String> symbols = RandomAutomata.symbols(automaton.letters().size());
    return new ValueAutomaton(automaton.frame(), symbols, rulesFor(symbols, automaton));
  }

  /** Keeps the rules and gives them to the words of another vocabulary. */
  static WordAutomaton over(Vocabulary vocabulary, WordAutomaton automaton) {
    return new WordAutomaton(
        automaton.frame(), vocabulary, rulesFor(vocabulary.words(), automaton));
  }

  private static Transitions rulesFor(List<String> letters, WordAutomaton automaton) {
    List<String> own = automaton.letters();
    return Transitions.tabulate(
        automaton.states(),
        letters,
        (state, letter) -> automaton.next(state, own.get(letters.indexOf(letter) % own.size())));
  }
}
