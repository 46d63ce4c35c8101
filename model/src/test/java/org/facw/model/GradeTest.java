package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.grade;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradeTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1.000, 1",
    "0.250, 0.25",
    "1e-9, 0.000000001",
    "5e-10, 0.000000001",
    "4.9e-10, 0",
    "0.1234567895, 0.12345679",
    "1.0000000004, 1",
    "-0.0000000004, 0",
    "0e999999999, 0",
    "1e-999999999, 0"
  })
  void roundsHalfUpAndPrintsPlainly(String text, String printed) {
    assertThat(Grade.of(text)).hasToString(printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.000000001", "-0.000000001", "3", "-3", "10", "1e999999999"})
  void refusesWhatLiesOutside(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grade.of(text))
        .withMessage("a grade lies in [0, 1], but this is " + new BigDecimal(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1_000_000_001})
  void refusesBillionthsOutside(int billionths) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Grade(billionths));
  }

  @Test
  void subtractsExactly() {
    assertThat(grade(0.3).distance(grade(0.1))).isEqualTo(grade(0.2));
    assertThat(grade(0.1).distance(grade(0.3))).isEqualTo(grade(0.2));
    assertThat(grade(0.3).excessOver(grade(0.1))).isEqualTo(grade(0.2));
    assertThat(grade(0.1).excessOver(grade(0.3))).isEqualTo(Grade.ZERO);
    assertThat(grade(0.3).complement()).isEqualTo(grade(0.7));
  }

  @Test
  void comparesByValue() {
    Grade low = grade(0.2);
    Grade high = grade(0.7);
    assertThat(List.of(low.min(high), high.min(low))).containsOnly(low);
    assertThat(List.of(low.max(high), high.max(low))).containsOnly(high);
    assertThat(List.of(high.isAbove(low), low.isAbove(low), low.isAbove(high)))
        .containsExactly(true, false, false);
    assertThat(List.of(high.isAtLeast(low), low.isAtLeast(low), low.isAtLeast(high)))
        .containsExactly(true, true, false);
    assertThat(low).isLessThan(high);
    assertThat(List.of(Grade.ZERO.isZero(), new Grade(1).isZero())).containsExactly(true, false);
  }

  @Test
  void hedgesRoundToNinePlaces() {
    assertThat(Grade.of("0.333333333").square()).hasToString("0.111111111");
    assertThat(grade(0.2).squareRoot()).hasToString("0.447213595");
    assertThat(Grade.ZERO.squareRoot()).isEqualTo(Grade.ZERO);
  }
}
