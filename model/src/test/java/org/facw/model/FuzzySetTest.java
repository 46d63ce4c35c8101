package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FuzzySetTest {
  private static final FuzzySet A = set("1/a + 0.5/b");
  private static final FuzzySet B = set("0.7/b + 0.2/c");

  @Test
  void storesPositiveGradesInTheOrderGiven() {
    FuzzySet set = FuzzySet.of("z", 0.3).with("a", 1).with("m", 0);
    assertThat(set).hasToString("0.3/z + 1/a");
    assertThat(set.support()).containsExactly("z", "a");
    assertThat(set.grade("m")).isEqualTo(Grade.ZERO);
    assertThat(set.with("z", 0.1)).hasToString("0.1/z + 1/a");
    assertThat(FuzzySet.of(Map.of("a", Grade.ZERO))).hasToString("{}");
  }

  /** Small and large sets are stored in different ways. */
  @Test
  void setsOfEverySizeKeepTheirOrderAndEqualAPlainMap() {
    Map<String, Grade> grades = new LinkedHashMap<>();
    for (int element = 20; element > 0; element--) {
      grades.put("e" + element, new Grade(element));
      FuzzySet set = FuzzySet.of(grades);
      assertThat(set.grades())
          .containsExactlyEntriesOf(grades)
          .isEqualTo(grades)
          .hasSameHashCodeAs(grades);
      assertThat(set.grade("e" + element)).isEqualTo(new Grade(element));
      assertThat(set.grade("absent")).isEqualTo(Grade.ZERO);
    }
  }

  @Test
  void orderPlaysNoPartInEquality() {
    assertThat(set("0.5/b + 1/a")).isEqualTo(A).hasSameHashCodeAs(A);
    assertThat(A).isNotEqualTo(B).doesNotHaveSameHashCodeAs(B).isNotEqualTo(A.grades());
  }

  @Test
  void cannotBeChangedFromOutside() {
    FuzzySet.Builder builder = FuzzySet.builder().add("a", Grade.ONE).add("b", grade(0.5));
    FuzzySet built = builder.build();
    builder.add("c", Grade.ONE);
    assertThat(built).isEqualTo(A);
    FuzzySet large = built.union(FuzzySet.crisp("1", "2", "3", "4", "5", "6", "7", "8"));
    for (Map<String, Grade> grades : List.of(built.grades(), large.grades())) {
      for (Runnable change :
          List.<Runnable>of(
              () -> grades.put("c", Grade.ONE),
              () -> grades.remove("a"),
              () -> grades.merge("b", Grade.ONE, Grade::max),
              () -> grades.replaceAll((element, grade) -> Grade.ONE),
              () -> grades.keySet().remove("a"),
              () -> grades.values().clear(),
              () -> grades.entrySet().iterator().next().setValue(Grade.ZERO))) {
        assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
      }
    }
  }

  @Test
  void heightIsTheLargestGrade() {
    assertThat(B.height()).isEqualTo(grade(0.7));
    assertThat(FuzzySet.EMPTY.height()).isEqualTo(Grade.ZERO);
    assertThat(List.of(A.isNormal(), B.isNormal())).containsExactly(true, false);
  }

  @Test
  void unionTakesMaximaAndIntersectionMinima() {
    assertThat(A.union(B)).isEqualTo(set("1/a + 0.7/b + 0.2/c"));
    assertThat(A.intersection(B)).isEqualTo(set("0.5/b"));
    assertThat(A.overlap(B)).isEqualTo(grade(0.5));
  }

  @Test
  void inclusionAllowsEqualGrades() {
    assertThat(set("0.5/b").isSubsetOf(A)).isTrue();
    assertThat(set("0.6/b").isSubsetOf(A)).isFalse();
    assertThat(set("0.1/c").isSubsetOf(A)).isFalse();
  }

  @Test
  void scalingCapsGrades() {
    assertThat(A.scale(grade(0.6))).isEqualTo(set("0.6/a + 0.5/b"));
    assertThat(A.scale(Grade.ZERO)).isEqualTo(FuzzySet.EMPTY);
  }

  @Test
  void anImageTakesTheLargestPreimage() {
    assertThat(B.image(element -> "x")).isEqualTo(set("0.7/x"));
  }

  @Test
  void restrictionDropsTheOthers() {
    assertThat(A.restrictedTo(Set.of("b", "c"))).isEqualTo(set("0.5/b"));
  }
}
