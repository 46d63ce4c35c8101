package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StateMapTest {
  private static final List<String> LETTERS = List.of("x");
  private static final StateMap MERGE = new StateMap(Map.of("p", "r", "q", "r"));
  private static final ValueAutomaton SOURCE =
      ValueAutomaton.builder()
          .states("p", "q")
          .initial("p")
          .finals(set("0.5/q"))
          .symbols("x")
          .rule("p", "x", set("0.3/p + 0.8/q"))
          .rule("q", "x", set("0.8/p"))
          .overValues();

  private static ValueAutomaton target(String start, String finals, String next) {
    return ValueAutomaton.builder()
        .states("r", "s")
        .initial(set(start))
        .finals(set(finals))
        .symbols("x")
        .rule("r", "x", set(next))
        .overValues();
  }

  @Test
  void aHomomorphismIgnoresWhatLiesOutsideItsRange() {
    assertThat(MERGE.isHomomorphism(SOURCE, target("1/r", "0.5/r", "0.8/r + 1/s"), LETTERS))
        .isTrue();
    assertThat(MERGE.range()).containsExactly("r");
  }

  @Test
  void namesThePartThatIsBroken() {
    assertThat(MERGE.breach(SOURCE, target("0.9/r", "1/r", "0.8/r"), LETTERS))
        .contains(new StateMap.Breach.Start<>("p", Grade.ONE, grade(0.9)));
    assertThat(MERGE.breach(SOURCE, target("1/r", "0.4/r", "0.8/r"), LETTERS))
        .contains(new StateMap.Breach.Final<>("q", grade(0.5), grade(0.4)));
    assertThat(MERGE.breach(SOURCE, target("1/r", "1/r", "0.9/r"), LETTERS))
        .contains(new StateMap.Breach.Rule<>("p", "x", set("0.8/r"), set("0.9/r")));
    assertThat(MERGE.isHomomorphism(SOURCE, target("1/r", "1/r", "0.7/r"), LETTERS)).isFalse();
  }

  @Test
  void anEmbeddingKeepsNamesAndOrder() {
    assertThat(StateMap.embedding(List.of("c", "a", "d", "b")).range())
        .containsExactly("c", "a", "d", "b");
  }

  @Test
  void refusesAMapThatDoesNotFit() {
    refused(Map.of("p", "r"), "the map gives no image for \"q\"");
    refused(Map.of("p", "r", "q", "t"), "there is no state \"t\"");
    refused(Map.of("p", "r", "q", "r", "o", "s"), "there is no state \"o\"");
  }

  private static void refused(Map<String, String> images, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new StateMap(images).breach(SOURCE, target("1/r", "1/r", "0.8/r"), LETTERS))
        .withMessage(message);
  }
}
