package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.Set;
import org.junit.jupiter.api.Test;

/** The builder, and the checks that frames and automata make on their names. */
class AutomatonBuilderTest {
  private static AutomatonBuilder one() {
    return WordAutomaton.builder().states("p").initial("p").symbols("1");
  }

  private static void refused(String message, Runnable building) {
    assertThatIllegalArgumentException().isThrownBy(building::run).withMessage(message);
  }

  @Test
  void namesMayBeUsedBeforeTheyAreDeclared() {
    ValueAutomaton automaton =
        one().rule("p", "1", "q").finals(set("1/q")).states("q").overValues();
    assertThat(automaton.grade(string("1"))).isEqualTo(Grade.ONE);
  }

  @Test
  void refusesUndeclaredNames() {
    String noState = "there is no state \"q\"";
    refused(noState, () -> one().initial("q").overValues());
    refused(noState, () -> one().finals(set("1/q")).overValues());
    refused(noState, () -> one().rule("q", "1", "p").overValues());
    refused(noState, () -> one().rule("p", "1", "q").overValues());
    refused(noState, () -> one().overValues().restrictedTo(Set.of("q")));
    refused("there is no symbol \"2\"", () -> one().rule("p", "2", "p").overValues());
    refused("there is no word \"1\"", () -> one().rule("p", "1", "p").overWords());
  }

  @Test
  void refusesRepeats() {
    refused("the state \"p\" is declared twice", () -> one().states("p").overValues());
    refused("the symbol \"1\" is declared twice", () -> one().symbols("1").overValues());
    refused(
        "the word \"w\" is declared twice",
        () -> one().word("w", set("1/1")).word("w", set("1/1")));
  }

  @Test
  void refusesWordsOverValues() {
    refused(
        "an automaton over values has no words", () -> one().word("w", set("1/1")).overValues());
  }
}
