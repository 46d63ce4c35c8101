package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.BruteForce;
import org.facw.model.Preservation;
import org.facw.model.Reading;
import org.facw.model.Violation;
import org.facw.model.WordAutomaton;

/** The exact engine against brute force. */
class ExactDegreeProperties {
  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Arbitraries.oneOf(
        Generators.wordAutomata(Size.SMALL),
        Generators.normalAutomata(Size.SMALL),
        Generators.chainAutomata());
  }

  @Provide
  Arbitrary<List<WordAutomaton>> twoAutomata() {
    return Generators.wordAutomata(new Size(3, 3, 3)).list().ofSize(2);
  }

  @Property
  void theDegreeAndItsShortestWitnessAreThoseOfBruteForce(
      @ForAll("automata") WordAutomaton automaton) {
    Consistency answer =
        Solver.check(automaton, EngineChoice.EXACT, Deadline.never(), bounds -> {});
    BruteForce.Maximum expected = BruteForce.degree(automaton);

    assertMatches(answer.degree(), expected);
    List<Violation> violations = Preservation.violations(automaton);
    assertThat(answer.violations()).isEqualTo(new Violations(violations.size(), violations, true));

    occurs(
        "word below height 1",
        automaton.vocabulary().meanings().values().stream().anyMatch(word -> !word.isNormal()));
    occurs("fuzzy start", automaton.frame().initial().support().size() > 1);
    occurs("witness longer than the states", expected.string().size() > automaton.states().size());
    occurs("consistent", answer.verdict() == Verdict.CONSISTENT);
  }

  @Property
  void distancesAreThoseOfBruteForce(
      @ForAll("twoAutomata") List<WordAutomaton> pair, @ForAll Reading reading) {
    WordAutomaton first = pair.get(0);
    WordAutomaton second = pair.get(1);

    assertMatches(
        Solver.distance(first, second, reading, Deadline.never(), bounds -> {}),
        BruteForce.distance(reading.of(first), reading.of(second)));
    assertMatches(
        Solver.excess(first, second, reading, Deadline.never(), bounds -> {}),
        BruteForce.excess(reading.of(first), reading.of(second)));
  }

  @Property
  void boundsOnlyEverCloseInOnTheDegree(@ForAll("automata") WordAutomaton automaton) {
    List<Bounds> reported = new ArrayList<>();
    Solver.check(automaton, EngineChoice.EXACT, Deadline.never(), reported::add);

    assertThat(reported).extracting(Bounds::lower).isSorted();
    assertThat(reported).extracting(Bounds::upper).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(reported).endsWith(Bounds.exactly(BruteForce.degree(automaton).value()));
  }

  private static void assertMatches(Distance found, BruteForce.Maximum expected) {
    assertThat(found.bounds()).isEqualTo(Bounds.exactly(expected.value()));
    found
        .witness()
        .ifPresent(
            witness -> {
              assertThat(witness.string()).hasSameSizeAs(expected.string());
              assertThat(witness.shortest()).isTrue();
            });
  }

  static void occurs(String label, boolean condition) {
    Statistics.label(label).collect(condition);
    Statistics.label(label)
        .coverage(coverage -> coverage.check(true).percentage(share -> share >= 2));
  }
}
