package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import io.qameta.allure.Description;
import io.qameta.allure.Feature;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Every value that the paper prints for its gas cooker. */
class GasCookerTest {
  private static final FuzzySet SMALL = COOKER.vocabulary().meaning("S");
  private static final FuzzySet ALMOST_SMALL =
      FuzzySet.tabulate(SMALL.support(), symbol -> SMALL.grade(symbol).squareRoot());

  @Test
  @Feature("II. Computing with words")
  @Description("Example 1: L(S L M) = 0.7.")
  @DisplayName("Gas cooker: the grade of S L M")
  void gradeOfSmallLargeMedium() {
    assertThat(COOKER.grade(string("S L M"))).isEqualTo(grade(0.7));
  }

  @Test
  @Feature("III. Retractions")
  @Description("Example 2: δ↓(q0, 3) = 0.1/q0 + 0.9/q1 + 0.1/q2.")
  @DisplayName("Gas cooker: the retraction at 3")
  void retractionAtThree() {
    assertThat(COOKER.retract().next("q0", "3")).isEqualTo(set("0.1/q0 + 0.9/q1 + 0.1/q2"));
  }

  @Test
  @Feature("IV. Generalized extensions")
  @Description("Example 3: √S = 1/1 + 0.7071/2 + 0.3162/3, here to nine places.")
  @DisplayName("Gas cooker: the square root of S")
  void squareRootOfSmall() {
    assertThat(ALMOST_SMALL).isEqualTo(set("1/1 + 0.707106781/2 + 0.316227766/3"));
  }

  @Test
  @Feature("IV. Generalized extensions")
  @Description("Example 3: δ↑(q0, √S) = 1/q0 + 0.3162/q1 + 0.1/q2, here to nine places.")
  @DisplayName("Gas cooker: the extension on a new word")
  void extensionOnANewWord() {
    assertThat(COOKER.extend().next("q0", ALMOST_SMALL))
        .isEqualTo(set("1/q0 + 0.316227766/q1 + 0.1/q2"));
  }

  @Test
  @Feature("V. Consistency")
  @Description("δ↑(q0, S) = 1/q0 + 0.2/q1 + 0.1/q2, which is not δ(q0, S).")
  @DisplayName("Gas cooker: the extension on S")
  void extensionOnItsOwnWord() {
    assertThat(COOKER.extend().next("q0", SMALL)).isEqualTo(set("1/q0 + 0.2/q1 + 0.1/q2"));
  }

  @Test
  @Feature("V. Consistency")
  @Description("L(S) = 0.1 and L↑(S) = 0.2.")
  @DisplayName("Gas cooker: the grade of S drifts")
  void smallDrifts() {
    assertThat(COOKER.grade(string("S"))).isEqualTo(grade(0.1));
    assertThat(COOKER.extendedGrade(string("S"))).isEqualTo(grade(0.2));
    assertThat(COOKER.drift(string("S"))).isEqualTo(grade(0.1));
  }
}
