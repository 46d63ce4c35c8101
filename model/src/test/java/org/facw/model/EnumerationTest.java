package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.List;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  @Test
  void listsEveryStringOfALength() {
    assertThat(Enumeration.strings(List.of("a", "b"), 0)).containsExactly(List.of());
    assertThat(Enumeration.strings(List.of("a", "b"), 2))
        .containsExactly(string("a a"), string("a b"), string("b a"), string("b b"));
  }

  @Test
  void gradesSymbolsByTheBestStringOfWords() {
    assertThat(Enumeration.retractedGrade(COOKER, string("4 3"))).isEqualTo(grade(0.5));
    assertThat(Enumeration.retractedRun(COOKER, "q0", string("3")))
        .isEqualTo(set("0.1/q0 + 0.9/q1 + 0.1/q2"));
  }

  @Test
  void gradesNewWordsByTheBestStringOfWords() {
    assertThat(Enumeration.extendedGrade(COOKER, List.of(set("0.6/5"), set("1/3"))))
        .isEqualTo(grade(0.6));
    assertThat(Enumeration.extendedRun(COOKER, "q2", List.of(set("0.4/1"))))
        .isEqualTo(set("0.4/q0 + 0.3/q1"));
  }
}
