package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static ValueAutomaton accepting(String symbol, String... otherStates) {
    return ValueAutomaton.builder()
        .states("start", "end")
        .states(otherStates)
        .symbols(symbol)
        .initial("start")
        .finals(FuzzySet.crisp("end"))
        .rule("start", symbol, "end")
        .overValues();
  }

  private static Bounds distance(String one, String other) {
    return Solver.distance(
            accepting(one), accepting(other), Reading.DESIGNED, Deadline.never(), bounds -> {})
        .bounds();
  }

  @Test
  void numericSymbolsMatchByValueAndOthersByName() {
    assertThat(distance("1", "1.0")).isEqualTo(Bounds.exactly(Grade.ZERO));
    assertThat(distance("1", "1.5")).isEqualTo(Bounds.exactly(Grade.ONE));
    assertThat(distance("a", "A")).isEqualTo(Bounds.exactly(Grade.ONE));
  }

  @Test
  void aStateWithNoRulesIsPartOfTheFingerprint() {
    assertThat(Certificate.fingerprint(accepting("a", "spare").overWords()))
        .isNotEqualTo(Certificate.fingerprint(accepting("a").overWords()));
  }

  @Test
  void aDeadlineWithinAnotherIsTheEarlierOfTheTwo() {
    Duration day = Duration.ofDays(1);
    assertThat(Deadline.after(day).within(Duration.ofDays(9)).remaining())
        .isBetween(day.dividedBy(2), day);
    assertThat(Deadline.never().within(day).remaining()).isBetween(day.dividedBy(2), day);
    assertThat(Deadline.after(Duration.ZERO).remaining()).isZero();
  }

  @Test
  void wordsMatchByNameEvenIfTheyLookLikeNumbers() {
    WordAutomaton one = accepting("1").overWords();
    WordAutomaton other = accepting("1.0").overWords();

    assertThat(List.of(Reading.DESIGNED, Reading.VALUES))
        .map(under -> Solver.distance(one, other, under, Deadline.never(), bounds -> {}).bounds())
        .containsExactly(Bounds.exactly(Grade.ONE), Bounds.exactly(Grade.ZERO));
  }

  @Test
  void onlyACompleteCountOfNoViolationsIsPreserving() {
    Distance none = new Distance(Bounds.exactly(Grade.ZERO), Optional.empty(), Optional.empty());

    assertThat(
            List.of(
                new Violations(0, List.of(), true),
                new Violations(0, List.of(), false),
                new Violations(1, List.of(), true)))
        .map(found -> new Consistency(none, found, List.of(), Optional.empty()).verdict())
        .containsExactly(Verdict.PRESERVING, Verdict.CONSISTENT, Verdict.CONSISTENT);
  }
}
