package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreservationTest {
  /** One state, with a loop on each of the words A and B. */
  private static WordAutomaton loops(String meaningOfA, double onA, String meaningOfB, double onB) {
    return WordAutomaton.builder()
        .states("p")
        .initial("p")
        .symbols("1", "2")
        .word("A", set(meaningOfA))
        .word("B", set(meaningOfB))
        .rule("p", "A", FuzzySet.of("p", onA))
        .rule("p", "B", FuzzySet.of("p", onB))
        .overWords();
  }

  @Test
  void aWordMayJustReachItsRule() {
    assertThat(Preservation.holds(loops("0.5/1", 0.5, "1/2", 1))).isTrue();
  }

  @Test
  void aLowWordCapsItsRule() {
    WordAutomaton automaton = loops("0.5/1", 0.6, "1/2", 1);
    assertThat(Preservation.holds(automaton)).isFalse();
    assertThat(Preservation.violations(automaton))
        .containsExactly(new Violation.Capped("p", "A", "p", grade(0.6), grade(0.5)))
        .extracting(Violation::condition)
        .containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5/1, 1/1, 1, true",
    "1/1, 0.5/1, 1, true",
    "1/1, 1/1, 0.5, true",
    "0.6/1, 0.6/1, 0.6, false",
    "1/1, 1/2, 1, true"
  })
  void aLeakNeedsAllThreeGradesAboveTheRule(String a, String b, double onB, boolean holds) {
    assertThat(Preservation.secondCondition(loops(a, 0.5, b, onB), "p", "A", "p")).isEqualTo(holds);
  }

  @Test
  void theCookerLeaksInSixteenPlacesWorstFirst() {
    List<Violation> violations = Preservation.violations(COOKER);
    assertThat(violations).hasSize(16).allMatch(violation -> violation.condition() == 2);
    assertThat(violations.get(0))
        .isEqualTo(new Violation.Leak("q0", "S", "q1", Grade.ZERO, grade(0.2), "M", "2"));
    assertThat(violations)
        .extracting(Violation::change)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(grade(0.1));
  }

  @Test
  void aLeakNamesTheWordThatLiftsItFurthest() {
    assertThat(Preservation.violation(COOKER, "q0", "M", "q2"))
        .contains(new Violation.Leak("q0", "M", "q2", Grade.ZERO, grade(0.2), "L", "4"));
  }
}
