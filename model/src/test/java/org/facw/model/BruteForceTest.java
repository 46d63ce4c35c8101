package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.List;
import org.junit.jupiter.api.Test;

class BruteForceTest {
  @Test
  void findsTheDegreeWithAShortestString() {
    assertThat(BruteForce.degree(COOKER))
        .isEqualTo(new BruteForce.Maximum(grade(0.1), string("S")));
    assertThat(BruteForce.degree(SWITCH.overWords()))
        .isEqualTo(new BruteForce.Maximum(Grade.ZERO, List.of()));
  }

  @Test
  void countsTheEmptyString() {
    ValueAutomaton eager =
        SWITCH.with(SWITCH.frame().withFinals(set("0.3/off + 0.8/on")), SWITCH.transitions());
    assertThat(BruteForce.distance(SWITCH, eager))
        .isEqualTo(new BruteForce.Maximum(grade(0.3), List.of()));
  }

  @Test
  void excessHasADirectionAndAMissingLetterHasNoRules() {
    ValueAutomaton fewer =
        new ValueAutomaton(
            SWITCH.frame(),
            List.of("1"),
            Transitions.tabulate(SWITCH.states(), List.of("1"), SWITCH::next));
    BruteForce.Maximum gap = new BruteForce.Maximum(grade(0.8), string("1 2 1"));
    assertThat(BruteForce.excess(SWITCH, fewer)).isEqualTo(gap);
    assertThat(BruteForce.distance(fewer, SWITCH)).isEqualTo(gap);
    assertThat(BruteForce.excess(fewer, SWITCH).value()).isEqualTo(Grade.ZERO);
  }
}
