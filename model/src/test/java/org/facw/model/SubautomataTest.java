package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SubautomataTest {
  private static final WordAutomaton PART = COOKER.restrictedTo(Set.of("q0", "q1"));

  private static boolean isPartOfCooker(Frame frame, Transitions transitions) {
    return Subautomata.isSubautomaton(PART.with(frame, transitions), COOKER, COOKER.letters());
  }

  @Test
  void finalGradesMayFallButNotRise() {
    assertThat(isPartOfCooker(PART.frame().withFinals(set("0.5/q1")), PART.transitions())).isTrue();
    assertThat(isPartOfCooker(PART.frame().withFinals(set("0.2/q0")), PART.transitions()))
        .isFalse();
  }

  @Test
  void itHoldsTheStart() {
    WordAutomaton startless = COOKER.restrictedTo(Set.of("q1", "q2"));
    assertThat(isPartOfCooker(startless.frame(), startless.transitions())).isFalse();
    assertThat(
            isPartOfCooker(
                new Frame(PART.states(), set("0.5/q0"), FuzzySet.EMPTY), PART.transitions()))
        .isFalse();
  }

  @Test
  void itHasNoOtherStatesOrTransitions() {
    Transitions changed = PART.transitions().with(List.of(new Arc("q1", "M", "q1", grade(0.5))));
    assertThat(isPartOfCooker(PART.frame(), changed)).isFalse();
    assertThat(
            isPartOfCooker(
                new Frame(List.of("q0", "q1", "q9"), set("1/q0"), FuzzySet.EMPTY),
                PART.transitions()))
        .isFalse();
  }
}
