package org.facw.solver.internal.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Reading;
import org.facw.model.WordAutomaton;
import org.facw.solver.internal.support.Ints;
import org.facw.solver.internal.support.Meter;

/** Turns automata of the reference into {@link Table} ones over a given alphabet. */
final class Compiler {
  private final Meter meter;
  private final Map<String, Integer> letters;

  Compiler(List<String> alphabet, Meter meter) {
    this.meter = meter;
    letters = numbered(alphabet);
  }

  static Map<String, Integer> numbered(List<String> names) {
    Map<String, Integer> numbers = new HashMap<>(2 * names.size());
    for (String name : names) {
      numbers.put(name, numbers.size());
    }
    return numbers;
  }

  /** The table as it is written, with each letter named as the spelling says. */
  Table table(FiniteAutomaton automaton, UnaryOperator<String> spelling) {
    Map<String, Integer> own = new HashMap<>();
    automaton.letters().forEach(letter -> own.put(letter, number(letters, spelling.apply(letter))));
    Map<String, Integer> states = numbered(automaton.states());
    Table.Builder arcs = new Table.Builder();
    FuzzySet[] rules = new FuzzySet[letters.size()];
    Ints used = new Ints();
    for (String state : automaton.states()) {
      used.clear();
      automaton
          .transitions()
          .from(state)
          .forEach(
              (letter, targets) -> {
                int number = number(own, letter);
                rules[number] = targets;
                used.add(number);
              });
      used.sort();
      for (int at = 0; at < used.size(); at++) {
        int letter = used.get(at);
        rules[letter]
            .grades()
            .forEach(
                (target, grade) -> arcs.add(letter, number(states, target), grade.billionths()));
        meter.spend(32L * rules[letter].grades().size());
      }
      arcs.endState();
    }
    Frame frame = automaton.frame();
    return arcs.build(
        letters.size(), vector(frame.initial(), states), vector(frame.finals(), states));
  }

  /** One reading of an automaton whose letters, under that reading, are in the alphabet. */
  Table reading(FiniteAutomaton automaton, Reading reading, UnaryOperator<String> spelling) {
    if (reading == Reading.DESIGNED || !(automaton instanceof WordAutomaton words)) {
      return table(automaton, spelling);
    }
    Table designed = new Compiler(words.letters(), meter).table(words, UnaryOperator.identity());
    Fits fits =
        reading == Reading.EXTENDED
            ? Fits.ofWords(words.vocabulary(), meter)
            : Fits.ofSymbols(words.vocabulary(), meter);
    int[] renumbering =
        lettersOf(automaton, reading).stream()
            .mapToInt(letter -> number(letters, spelling.apply(letter)))
            .toArray();
    return fits.spread(designed, renumbering, letters.size(), meter);
  }

  static List<String> lettersOf(FiniteAutomaton automaton, Reading reading) {
    return reading == Reading.VALUES && automaton instanceof WordAutomaton words
        ? words.vocabulary().symbols()
        : automaton.letters();
  }

  private static int[] vector(FuzzySet set, Map<String, Integer> states) {
    int[] vector = new int[states.size()];
    set.grades().forEach((state, grade) -> vector[number(states, state)] = grade.billionths());
    return vector;
  }

  static int number(Map<String, Integer> numbers, String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }
}
