package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.ValueAutomaton;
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
}
