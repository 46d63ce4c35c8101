package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProductTest {
  @Test
  void pairsTakeTheSmallerGrade() {
    WordAutomaton square = COOKER.product(COOKER);
    assertThat(square.states()).hasSize(9).startsWith("(q0,q0)", "(q0,q1)");
    assertThat(square.frame().initial()).isEqualTo(set("1/(q0,q0)"));
    assertThat(square.frame().finals().grade("(q1,q2)")).isEqualTo(grade(0.1));
    assertThat(square.next("(q0,q1)", "L")).isEqualTo(set("0.3/(q1,q2) + 0.7/(q2,q2)"));
  }

  @Test
  void pairsThatLookAlikeStayApart() {
    ValueAutomaton left = ValueAutomaton.builder().states("a", "a,b").overValues();
    ValueAutomaton right = ValueAutomaton.builder().states("b,c", "c").overValues();
    assertThat(left.product(right).states())
        .containsExactly("(a,b,c)", "(a,c)", "(a,b,b,c)", "(a,b,c)'");
  }

  @Test
  void numericSymbolsMatchByValue() {
    ValueAutomaton dotted = SWITCH.spelledLike(List.of("2.0", "1.0"));
    assertThat(dotted.symbols()).containsExactly("1.0", "2.0");
    assertThat(SWITCH.product(dotted)).isEqualTo(SWITCH.product(SWITCH));
    assertThat(SWITCH.product(dotted).grade(string("1"))).isEqualTo(grade(0.8));
  }

  @Test
  void needsTheSameLetters() {
    WordAutomaton other = COOKER.extend().on(COOKER.vocabulary().with("S", set("1/1")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> COOKER.product(other))
        .withMessageContaining("same words");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SWITCH.product(COOKER.retract()))
        .withMessageContaining("same symbols");
  }
}
