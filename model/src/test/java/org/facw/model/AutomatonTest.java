package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs, and the ways from one kind of automaton to another. */
class AutomatonTest {
  @Test
  void aTraceStartsBeforeTheFirstLetter() {
    assertThat(COOKER.trace(string("L S")))
        .containsExactly(set("1/q0"), set("0.3/q1 + 0.7/q2"), set("0.7/q0 + 0.3/q1"));
  }

  @Test
  void theEmptyStringMeetsStartAndFinalSets() {
    Frame fuzzy = new Frame(COOKER.states(), set("1/q0 + 0.6/q1"), COOKER.frame().finals());
    assertThat(COOKER.with(fuzzy, COOKER.transitions()).grade(List.of())).isEqualTo(grade(0.6));
  }

  @Test
  void aMissingRuleLeadsNowhere() {
    assertThat(SWITCH.run(set("1/off"), string("2"))).isEqualTo(FuzzySet.EMPTY);
    assertThat(SWITCH.grade(string("unknown"))).isEqualTo(Grade.ZERO);
  }

  @Test
  void theExtensionWeighsEachSymbol() {
    assertThat(SWITCH.extend().next("off", set("0.5/1 + 1/2"))).isEqualTo(set("0.2/off + 0.5/on"));
  }

  @Test
  void valuesAreSingletonWords() {
    assertThat(SWITCH.overWords().vocabulary().meanings(SWITCH.letters()))
        .containsExactly(set("1/1"), set("1/2"));
    assertThat(SWITCH.overWords().overValues()).isEqualTo(SWITCH);
    assertThat(SWITCH.overValues()).isSameAs(SWITCH);
    assertThat(COOKER.overWords()).isSameAs(COOKER);
  }

  @Test
  void anExtensionHasATableOnNamedWords() {
    WordAutomaton table = COOKER.extend().on(COOKER.vocabulary().with("two", set("1/2")));
    assertThat(table.next("q0", "two")).isEqualTo(set("0.5/q0 + 0.2/q1"));
  }

  @Test
  void restrictionKeepsTheRulesAmongTheKeptStates() {
    Set<String> kept = Set.of("q0", "q2");
    Frame frame = new Frame(List.of("q0", "q2"), set("1/q0"), set("0.1/q0 + 0.1/q2"));
    assertThat(COOKER.restrictedTo(kept).frame()).isEqualTo(frame);
    assertThat(COOKER.restrictedTo(kept).next("q0", "L")).isEqualTo(set("0.7/q2"));
    assertThat(COOKER.retract().restrictedTo(kept).next("q0", "5")).isEqualTo(set("0.7/q2"));
    assertThat(COOKER.extend().restrictedTo(kept).frame()).isEqualTo(frame);
    assertThat(COOKER.extend().restrictedTo(kept).next("q0", set("1/5"))).isEqualTo(set("0.7/q2"));
  }

  @ParameterizedTest
  @CsvSource({
    "DESIGNED, S, 0.1",
    "EXTENDED, S, 0.2",
    "VALUES, 3, 0.9",
    "DESIGNED, X, 0",
    "EXTENDED, X, 0",
    "VALUES, X, 0"
  })
  void aReadingGradesAlikeWithAndWithoutATable(Reading reading, String letter, double expected) {
    assertThat(reading.of(COOKER).grade(string(letter))).isEqualTo(grade(expected));
    assertThat(COOKER.acceptance(reading.run(COOKER, string(letter)))).isEqualTo(grade(expected));
  }

  @ParameterizedTest
  @EnumSource
  void valuesHaveOneReading(Reading reading) {
    assertThat(reading.of(SWITCH)).isSameAs(SWITCH);
    assertThat(reading.run(SWITCH, string("1"))).isEqualTo(set("0.2/off + 0.9/on"));
  }

  @Test
  void aStateIsReachableFromAnyStartByArcsOfAnyPositiveGrade() {
    ValueAutomaton automaton =
        WordAutomaton.builder()
            .states("p", "q", "r", "s", "before", "zero")
            .initial(set("1/p + 0.1/s"))
            .symbols("1", "2")
            .rule("p", "1", set("0.1/q + 0/zero"))
            .rule("q", "2", set("1/p + 1/r"))
            .rule("before", "1", "p")
            .overValues();

    assertThat(automaton.reachableStates()).containsExactlyInAnyOrder("p", "q", "r", "s");
  }
}
