package org.facw.solver.internal.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Reading;
import org.facw.model.WordAutomaton;
import org.facw.solver.internal.support.Ints;
import org.facw.solver.internal.support.Meter;

/** Turns automata of the reference into {@link Table}s. */
final class Compiler {
  private Compiler() {}

  static Map<String, Integer> numbered(List<String> names) {
    Map<String, Integer> numbers = new HashMap<>(2 * names.size());
    for (String name : names) {
      numbers.put(name, numbers.size());
    }
    return numbers;
  }

  static int number(Map<String, Integer> numbers, String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  static List<String> lettersOf(FiniteAutomaton automaton, Reading reading) {
    return reading == Reading.VALUES && automaton instanceof WordAutomaton words
        ? words.vocabulary().symbols()
        : automaton.letters();
  }

  /** One side's language, over an alphabet that holds its letters. */
  static Table compile(Side side, List<String> alphabet, Meter meter) {
    Map<String, Integer> shared = numbered(alphabet);
    int[] letterOf = side.letters().stream().mapToInt(letter -> number(shared, letter)).toArray();
    if (side.reading() == Reading.DESIGNED || !(side.automaton() instanceof WordAutomaton words)) {
      return table(side.automaton(), letterOf, alphabet.size(), meter);
    }
    int count = words.letters().size();
    Table designed = table(words, IntStream.range(0, count).toArray(), count, meter);
    Fits fits =
        side.reading() == Reading.EXTENDED
            ? Fits.ofWords(words.vocabulary(), meter)
            : Fits.ofSymbols(words.vocabulary(), meter);
    return fits.spread(designed, letterOf, alphabet.size(), meter);
  }

  private static Table table(FiniteAutomaton automaton, int[] letterOf, int letters, Meter meter) {
    Map<String, Integer> own = numbered(automaton.letters());
    Map<String, Integer> states = numbered(automaton.states());
    Table.Builder arcs = new Table.Builder(4 * states.size());
    FuzzySet[] rules = new FuzzySet[letters];
    Ints used = new Ints();
    BiConsumer<String, FuzzySet> noteRule =
        (letter, targets) -> {
          int number = letterOf[number(own, letter)];
          rules[number] = targets;
          used.add(number);
        };
    for (String state : automaton.states()) {
      used.clear();
      automaton.transitions().from(state).forEach(noteRule);
      used.sort();
      for (int at = 0; at < used.size(); at++) {
        int letter = used.get(at);
        rules[letter]
            .grades()
            .forEach(
                (target, grade) -> arcs.add(letter, number(states, target), grade.billionths()));
      }
      meter.spend(32L * (1 + arcs.endState()));
    }
    Frame frame = automaton.frame();
    return arcs.build(letters, vector(frame.initial(), states), vector(frame.finals(), states));
  }

  private static int[] vector(FuzzySet set, Map<String, Integer> states) {
    int[] vector = new int[states.size()];
    set.grades().forEach((state, grade) -> vector[number(states, state)] = grade.billionths());
    return vector;
  }
}
