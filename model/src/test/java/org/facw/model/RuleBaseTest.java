package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import org.junit.jupiter.api.Test;

class RuleBaseTest {
  private static final RuleBase RULES = new RuleBase(COOKER);

  @Test
  void hasOneRuleForEachNonEmptyEntry() {
    assertThat(new RuleBase(SWITCH.overWords()).rules())
        .containsExactly(
            new RuleBase.Rule("off", "1", set("0.2/off + 0.9/on")),
            new RuleBase.Rule("on", "2", set("1/off")));
  }

  @Test
  void firesTheRulesThatFitStrongestFirst() {
    assertThat(RULES.fire(set("0.4/q0"), set("1/4")))
        .containsExactly(
            new RuleBase.Firing(
                new RuleBase.Rule("q0", "L", set("0.3/q1 + 0.7/q2")), grade(0.5), grade(0.4)),
            new RuleBase.Firing(
                new RuleBase.Rule("q0", "M", set("0.9/q1")), grade(0.2), grade(0.2)));
  }

  @Test
  void infersTheUnionOfWhatTheRulesImply() {
    assertThat(RULES.infer(set("0.4/q0"), set("1/4"))).isEqualTo(set("0.3/q1 + 0.4/q2"));
  }
}
