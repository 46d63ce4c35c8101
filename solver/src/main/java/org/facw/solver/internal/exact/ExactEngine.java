package org.facw.solver.internal.exact;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.Symbols;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.Distance;
import org.facw.solver.Engine;
import org.facw.solver.RequirementAnswer;
import org.facw.solver.internal.support.Meter;

/** The exact engine's questions, asked in the reference's terms. */
public final class ExactEngine {
  private ExactEngine() {}

  /** The independence degree, and the transitions that break Proposition 3. */
  public static Consistency check(
      WordAutomaton automaton, Deadline deadline, Consumer<Bounds> progress) {
    Meter meter = new Meter(deadline);
    ViolationScan scan = new ViolationScan();
    Supplier<Question> question =
        () -> {
          Table designed =
              new Compiler(automaton.letters(), meter).table(automaton, UnaryOperator.identity());
          int[] sameLetters = IntStream.range(0, designed.letters).toArray();
          Table extended =
              Fits.ofWords(automaton.vocabulary(), meter)
                  .spread(designed, sameLetters, designed.letters, meter);
          scan.scan(designed, extended, meter);
          return new Question(designed, extended, true);
        };
    Distance degree =
        new Attempt(meter, progress, (staircase, corner, proof) -> {})
            .answer(question, automaton.letters(), automaton::grade, automaton::extendedGrade);
    return new Consistency(
        degree, scan.describe(automaton), List.of(Engine.EXACT), Optional.empty());
  }

  /** The largest difference of two languages; only where the first is larger, unless both ways. */
  public static Distance distance(
      FiniteAutomaton first,
      FiniteAutomaton second,
      Reading reading,
      boolean bothWays,
      Deadline deadline,
      Consumer<Bounds> progress) {
    Meter meter = new Meter(deadline);
    List<String> ofFirst = Compiler.lettersOf(first, reading);
    List<String> ofSecond = Compiler.lettersOf(second, reading);
    boolean overSymbols =
        reading == Reading.VALUES
            || (first instanceof ValueAutomaton && second instanceof ValueAutomaton);
    Map<String, String> spelling = spelling(ofFirst, ofSecond, overSymbols);
    List<String> alphabet =
        Stream.concat(ofFirst.stream(), spelling.keySet().stream()).distinct().toList();
    Map<String, String> shared = new HashMap<>();
    spelling.forEach((name, own) -> shared.put(own, name));
    Supplier<Question> question =
        () -> {
          Compiler compiler = new Compiler(alphabet, meter);
          return new Question(
              compiler.reading(first, reading, UnaryOperator.identity()),
              compiler.reading(second, reading, own -> shared.getOrDefault(own, own)),
              bothWays);
        };
    Set<String> inFirst = Set.copyOf(ofFirst);
    return new Attempt(meter, progress, (staircase, corner, proof) -> {})
        .answer(
            question,
            alphabet,
            string ->
                inFirst.containsAll(string)
                    ? first.acceptance(reading.run(first, string))
                    : Grade.ZERO,
            string ->
                spelling.keySet().containsAll(string)
                    ? second.acceptance(
                        reading.run(
                            second,
                            string.stream()
                                .map(name -> spelling.getOrDefault(name, name))
                                .toList()))
                    : Grade.ZERO);
  }

  /** The second automaton's letters, by their names in the shared alphabet. */
  private static Map<String, String> spelling(
      List<String> ofFirst, List<String> ofSecond, boolean overSymbols) {
    UnaryOperator<String> matching =
        overSymbols && !ofFirst.equals(ofSecond)
            ? Symbols.spelledLike(ofFirst)
            : UnaryOperator.identity();
    Set<String> own = Set.copyOf(ofSecond);
    Map<String, String> spelling = new LinkedHashMap<>();
    for (String letter : ofSecond) {
      String name = matching.apply(letter);
      // An automaton built by hand may hold both 1 and 1.0; they stay two letters.
      spelling.put(own.contains(name) || spelling.containsKey(name) ? letter : name, letter);
    }
    return spelling;
  }

  /** Whether a requirement holds for every matching string. */
  public static RequirementAnswer decide(
      FiniteAutomaton automaton, Requirement requirement, Deadline deadline) {
    return new RequirementSearch(automaton, requirement, new Meter(deadline)).decide();
  }
}
