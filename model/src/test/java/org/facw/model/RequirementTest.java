package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.SWITCH;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;
import static org.facw.model.Fixtures.string;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementTest {
  private static Requirement requirement(
      Optional<FuzzySet> endsIn, Optional<Grade> atLeast, Optional<Grade> atMost) {
    return new Requirement(
        "r", ".", new StringPattern.Any(), Reading.EXTENDED, endsIn, atLeast, atMost);
  }

  @Test
  void endsInStandsInForTheFinalStates() {
    Optional<Grade> half = Optional.of(grade(0.5));
    assertThat(requirement(Optional.empty(), half, half).grade(COOKER, string("S")))
        .isEqualTo(grade(0.2));
    assertThat(requirement(Optional.of(set("1/q2")), half, half).grade(COOKER, string("S")))
        .isEqualTo(grade(0.1));
  }

  @ParameterizedTest
  @CsvSource({"0.1, false, true", "0.2, true, true", "0.3, true, false"})
  void boundsAreInclusive(double value, boolean isAtLeast, boolean isAtMost) {
    Optional<Grade> bound = Optional.of(grade(0.2));
    assertThat(requirement(Optional.empty(), bound, Optional.empty()).allows(grade(value)))
        .isEqualTo(isAtLeast);
    assertThat(requirement(Optional.empty(), Optional.empty(), bound).allows(grade(value)))
        .isEqualTo(isAtMost);
  }

  @Test
  void needsABound() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> requirement(Optional.empty(), Optional.empty(), Optional.empty()));
  }

  @Test
  void aModelKeepsItsDemandsWithAnotherAutomaton() {
    Optional<Grade> limit = Optional.of(grade(0.1));
    List<Requirement> demands = List.of(requirement(Optional.empty(), limit, limit));
    assertThat(new Model("m", "text", COOKER, limit, demands).withAutomaton(SWITCH))
        .isEqualTo(new Model("m", "text", SWITCH, limit, demands));
    assertThat(Model.of("m", COOKER))
        .isEqualTo(new Model("m", "", COOKER, Optional.empty(), List.of()));
  }
}
