package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TransitionsTest {
  private static final Arc STAY = new Arc("off", "1", "off", grade(0.2));
  private static final Arc GO = new Arc("off", "1", "on", grade(0.9));
  private static final Arc BACK = new Arc("on", "2", "off", Grade.ONE);
  private static final Transitions TABLE = SWITCH.transitions();

  @Test
  void listsItsArcsInOrder() {
    assertThat(TABLE.arcs()).containsExactly(STAY, GO, BACK);
    assertThat(TABLE).hasToString("{off={1=0.2/off + 0.9/on}, on={2=1/off}}");
  }

  @Test
  void repeatedEntriesUnite() {
    Transitions table =
        Transitions.of(List.of(BACK, GO, STAY, new Arc("off", "1", "on", grade(0.1))));
    assertThat(table).isEqualTo(TABLE).hasSameHashCodeAs(TABLE);
    assertThat(
            Transitions.builder()
                .add("p", "x", set("0.3/p"))
                .add("p", "x", set("0.1/p + 1/q"))
                .build()
                .next("p", "x"))
        .isEqualTo(set("0.3/p + 1/q"));
  }

  @Test
  void changesReplaceAddAndRemove() {
    Arc weaker = new Arc("off", "1", "on", grade(0.1));
    Arc added = new Arc("off", "2", "on", grade(0.4));
    Transitions changed = TABLE.with(List.of(weaker, added, new Arc("on", "2", "off", Grade.ZERO)));
    assertThat(changed)
        .isEqualTo(Transitions.of(List.of(STAY, weaker, added)))
        .isNotEqualTo(TABLE)
        .doesNotHaveSameHashCodeAs(TABLE);
    assertThat(changed.from("on")).isEmpty();
    assertThat(TABLE.arcs()).containsExactly(STAY, GO, BACK);
  }

  @Test
  void restrictionDropsArcsThatEnterOrLeave() {
    assertThat(TABLE.restrictedTo(Set.of("off")).arcs()).containsExactly(STAY);
  }
}
